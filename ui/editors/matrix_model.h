#pragma once

#include "model/travel.h"

#include <QAbstractTableModel>

namespace tourwright::ui {

class Document;
class Records;

/// The distances or the times of a profile's travel table, from each row's location to each column's.
/// It is empty while the profile has another kind of travel.
class MatrixModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum class Figure { Distance, Time };

    MatrixModel(Document& document, QObject* parent);

    void display(const std::string& profile, Figure figure);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// An empty text takes the road away. A new road has no length or time until that is typed too.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void refused(const QString& reason);

private:
    std::int32_t figureOf(const QString& text) const;

    Document& document_;
    std::shared_ptr<const Records> records_;
    std::shared_ptr<const TravelMatrix> matrix_ = MatrixTravel().matrix;
    std::string profile_;
    Figure figure_ = Figure::Distance;
};

} // namespace tourwright::ui
