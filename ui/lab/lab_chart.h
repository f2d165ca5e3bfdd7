#pragma once

#include "lab/experiment.h"

#include <QWidget>

namespace tourwright::ui {

/// The colour of a case's series, by its position.
QColor seriesColour(std::size_t position);

/// One of the paper's two kinds of chart, for one case. It paints itself, so that a file gets the same
/// picture.
class LabChart : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Curves, Boxes };

    explicit LabChart(Kind kind);

    void setResults(lab::CaseResults results);
    /// As SVG if the name ends in .svg, or else as PNG. Throws a FileError.
    void save(const QString& path) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paint(QPainter& painter, const QRectF& area, bool withLegend) const;

    Kind kind_;
    lab::CaseResults results_;
};

} // namespace tourwright::ui
