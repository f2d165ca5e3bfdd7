#pragma once

#include "common/painting.h"
#include "document/worker.h"

#include <QAbstractScrollArea>

namespace tourwright::ui {

class Printout;

/// A printout's pages under each other. Only those in view are drawn, and off the GUI thread.
class PageView : public QAbstractScrollArea {
    Q_OBJECT

public:
    PageView();

    /// `hint` stands in for a printout that is null or has no pages.
    void setPrintout(std::shared_ptr<const Printout> printout, const Hint& hint = {});
    /// Else a page fills the width.
    void showWholePages(bool whole);
    /// Whether each page in view has been drawn.
    bool isComplete() const { return !missingPage().has_value(); }

signals:
    /// Counted from 1.
    void pageReached(int page);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    int pageCount() const;
    QSize pageSize() const;
    QRect rectOf(int page) const;
    int pageAt(int y) const;
    std::optional<int> missingPage() const;
    void arrange();
    void drawMissingPage();

    std::shared_ptr<const Printout> printout_;
    Hint hint_;
    bool wholePages_ = false;
    /// Those of an earlier size are shown until they are replaced.
    std::map<int, QImage> images_;
    Worker painter_;
};

} // namespace tourwright::ui
