#pragma once

#include <QWidget>

namespace tourwright::ui {

class Document;
class Optimiser;
class ShownPlan;

/// The plan in six figures, the gravest first, over the progress of a run.
class SummaryBar : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Plain, Good, Warning, Bad };

    struct Figure {
        QString value;
        QString caption;
        Tone tone = Tone::Plain;
        QString toolTip;
    };

    SummaryBar(const Document& document, const Optimiser& optimiser);

    /// Says what the window is busy with, if anything.
    void setActivity(const QString& activity);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    void refresh();
    QList<Figure> planFigures(const ShownPlan& shown) const;
    Figure costFigure(const ShownPlan& shown) const;

    const Document& document_;
    const Optimiser& optimiser_;
    QString activity_;
    QList<Figure> figures_;
    QList<QRectF> cells_;
};

} // namespace tourwright::ui
