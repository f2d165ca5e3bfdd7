#include "common/zoom_buttons.h"

#include "common/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QToolButton>

namespace tourwright::ui {

ZoomButtons::ZoomButtons(Qt::Orientation orientation, const QString& fitText, QWidget* view) : QFrame(view) {
    const bool upright = orientation == Qt::Vertical;
    setProperty("raised", upright);
    auto* layout = new QBoxLayout(upright ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
    layout->setContentsMargins(1, 1, 1, 1);
    layout->setSpacing(0);
    const auto addButton = [&](const char* icon, const QString& text) {
        auto* button = new QToolButton;
        button->setIcon(themedIcon(icon));
        button->setText(text);
        button->setToolTip(text);
        button->setFixedSize(26, upright ? 26 : 23);
        layout->addWidget(button);
        return button;
    };
    connect(addButton("add", tr("Zoom in")), &QToolButton::clicked, this, [this] { emit zoomed(2); });
    connect(addButton("minus", tr("Zoom out")), &QToolButton::clicked, this, [this] { emit zoomed(0.5); });
    connect(addButton("fit", fitText), &QToolButton::clicked, this, &ZoomButtons::fitted);
    adjustSize();
}

std::optional<double> ZoomButtons::factorFor(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Plus || event.key() == Qt::Key_Equal) {
        return 2;
    }
    return event.key() == Qt::Key_Minus ? std::optional(0.5) : std::nullopt;
}

} // namespace tourwright::ui
