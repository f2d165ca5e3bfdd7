#pragma once

#include <QFrame>
#include <QTimer>

#include <functional>

class QLabel;
class QPushButton;

namespace tourwright::ui {

/// A line of news over the foot of a view. It blocks nothing, and goes by itself.
class Notice : public QFrame {
    Q_OBJECT

public:
    /// `stage` is the widget that it is shown over, a child of `window`.
    Notice(QWidget& window, QWidget& stage);

    /// `text` is plain. With an `offer`, a button leads on.
    void announce(const QString& text, const QString& offer = {}, std::function<void()> onOffer = {});

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QWidget& stage_;
    QLabel* text_;
    QPushButton* offer_;
    std::function<void()> onOffer_;
    QTimer expiry_;
};

} // namespace tourwright::ui
