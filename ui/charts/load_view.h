#pragma once

#include "document/shown_plan.h"

#include <QAbstractScrollArea>

class QComboBox;

namespace tourwright::ui {

class Document;
class Selection;

/// A row for each tour, with a bar for what is aboard on leaving each stop, against a line for the capacity.
class LoadView : public QAbstractScrollArea {
    Q_OBJECT

public:
    LoadView(const Document& document, Selection& selection);

    /// The stop's column in its row, in the viewport.
    QRectF rectOf(StopRef at) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void followPlan();
    void revealSelection();
    void updateScrollBar();
    /// The load name that is chosen, or else the one in which the tour is fullest.
    std::string loadNameOf(int tour) const;
    void paintRow(QPainter& painter, int tour) const;
    void paintBars(QPainter& painter, int tour, const std::string& name, double scale) const;
    QRectF rowOf(int tour) const;
    /// The start stands for the whole row.
    std::optional<StopRef> stopAt(QPointF position) const;

    const Document& document_;
    Selection& selection_;
    std::shared_ptr<const ShownPlan> shown_;
    QComboBox* measure_;
    int mostStops_ = 1;
};

} // namespace tourwright::ui
