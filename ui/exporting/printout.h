#pragma once

#include "exporting/dispatch.h"
#include "exporting/paper/drawing.h"

#include <QCoreApplication>
#include <QPageSize>

#include <set>

class QPagedPaintDevice;

namespace tourwright {
class BaseMap;
}

namespace tourwright::ui {

struct PrintOptions {
    QPageSize::PageSizeId paper = QPageSize::A4;
    bool overview = true;
    bool tourSheets = true;
    bool loadingLists = true;
    bool maps = true;
    /// The vehicles whose tours are printed. Absent: all.
    std::optional<std::set<VehicleId>> vehicles;

    /// As they were last chosen, but for all tours. At first the paper is that of the user's country.
    static PrintOptions remembered();
    void remember() const;
};

/// A plan's pages, laid out and ready for any device. It never changes, and any thread may make or use it.
class Printout {
    Q_DECLARE_TR_FUNCTIONS(Printout)

public:
    /// `base` may be null. Throws Cancelled.
    Printout(const Dispatch& dispatch, std::shared_ptr<const BaseMap> base, const PrintOptions& options,
             const std::stop_token& stop = {});

    int pageCount() const { return static_cast<int>(pages_.size()); }
    const QPageSize& pageSize() const { return paper_; }
    /// In points.
    QSizeF size() const { return paper_.size(QPageSize::Point); }

    /// One unit of the painter is a point.
    void paintPage(QPainter& painter, int page) const;

    /// Prints the device's range of pages, shrunk if its paper is smaller. On both sides of the paper, blank
    /// pages keep one person's sheets off the back of another's. Throws a FileError, or Cancelled.
    void print(QPagedPaintDevice& device, bool onBothSides, const std::stop_token& stop = {}) const;
    std::string toPdf(const std::stop_token& stop = {}) const;

private:
    QString title_;
    QPageSize paper_;
    std::vector<paper::Drawing> pages_;
    std::set<int> firstPages_;
};

} // namespace tourwright::ui
