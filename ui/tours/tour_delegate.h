#pragma once

#include <QStyledItemDelegate>

namespace tourwright::ui {

/// Draws the rows of a TourModel, with the arrow that opens a tour.
class TourDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    static constexpr int arrowWidth = 22;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace tourwright::ui
