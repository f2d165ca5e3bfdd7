#pragma once

#include <QFrame>

#include <optional>

namespace tourwright::ui {

/// Zoom in, zoom out and show all, laid over a view.
class ZoomButtons : public QFrame {
    Q_OBJECT

public:
    ZoomButtons(Qt::Orientation orientation, const QString& fitText, QWidget* view);

    /// The zoom that the plus and minus keys stand for.
    static std::optional<double> factorFor(const QKeyEvent& event);

signals:
    void zoomed(double factor);
    void fitted();
};

} // namespace tourwright::ui
