#pragma once

#include <QFrame>

#include <functional>

class QLineEdit;
class QListWidget;

namespace tourwright::ui {

/// A pop-up list with a search box, which deletes itself when it closes. Escape picks nothing.
class PickList : public QFrame {
    Q_OBJECT

public:
    enum class Mode { One, Many };
    using OnPicked = std::function<void(const QStringList&)>;

    /// Many are ticked, and reported once, on closing, if they differ from `picked`.
    PickList(QWidget* parent, Mode mode, const QStringList& choices, const QStringList& picked,
             OnPicked onPicked);

    /// `anchor` is in the screen's coordinates.
    void showBelow(const QRect& anchor);

protected:
    bool eventFilter(QObject* object, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void narrow(const QString& words);
    void pickCurrent();

    Mode mode_;
    QStringList picked_;
    bool changed_ = false;
    OnPicked onPicked_;
    QLineEdit* search_;
    QListWidget* list_;
};

} // namespace tourwright::ui
