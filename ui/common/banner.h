#pragma once

#include "document/progress_board.h"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QProgressBar;

namespace tourwright::ui {

/// A row above the pages that says what is under way or waits for the planner, and offers the next step. It
/// stays until that is settled.
class Banner : public QFrame {
    Q_OBJECT

public:
    struct Offer {
        QString text;
        std::function<void()> take;
    };

    enum class Tone { Plain, Alarming };

    explicit Banner(const QString& name);

    /// `text` is plain.
    void announce(const QString& text, const QList<Offer>& offers, Tone tone = Tone::Plain);
    /// `otherwise` is said if the note names no activity.
    void showProgress(const ProgressBoard::Note& note, const QString& otherwise,
                      std::function<void()> cancel);

private:
    void setOffers(const QList<Offer>& offers);

    QLabel* text_;
    QProgressBar* progress_;
    QBoxLayout* buttons_;
    QList<Offer> offers_;
};

} // namespace tourwright::ui
