#pragma once

#include "model/problem.h"
#include "model/text.h"

#include <QCoreApplication>
#include <QString>

namespace tourwright::ui {

/// The engine's values and words as a planner reads them, in the user's locale and language.
class Format {
    Q_DECLARE_TR_FUNCTIONS(Format)

public:
    /// With no trailing zeros.
    static QString number(double value, int mostDecimals = 3);
    static QString money(Cost amount, int decimals = 0);
    static QString percent(double share);
    static QString distance(Metres metres);
    /// To the minute, on a 24-hour clock that runs on past midnight.
    static QString clock(Seconds time);
    static QString period(Seconds from, Seconds to);
    static QString duration(Seconds length);
    static QString window(const TimeWindow& window);
    static QString windows(const std::vector<TimeWindow>& windows);
    /// "kg" for "weight_kg". A project's own load names are their own units.
    static QString loadUnit(const std::string& loadName);
    static QString load(const Load& load);

    /// In the user's language and locale.
    static const Voice& voice();
    static QString text(const Text& text);
    /// The same with a capital letter, for a remark of the engine that stands alone.
    static QString sentence(const Text& text);
    static QString error(const std::exception& error);
    /// The same with a capital letter, for an edit that is refused.
    static QString refusal(const std::exception& error);

    /// Short facts on one line, the empty ones left out.
    static QString line(QStringList parts);
    /// A tooltip that shows these words as they are, even if they look like markup.
    static QString plainTip(const QString& words);
};

/// Throws an InputError with words that are already translated.
[[noreturn]] void refuse(const QString& reason);

} // namespace tourwright::ui
