#include "tables/cell_text.h"

#include "common/format.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

QString CellText::spell(const std::string& words) const {
    return QString::fromStdString(words);
}

QString CellText::spell(int number) const {
    return withUnit(number);
}

QString CellText::spell(double number) const {
    return withUnit(number);
}

QString CellText::spell(Seconds time) const {
    return field_.measure == Measure::Duration ? spellDuration(time) : spellClock(time);
}

QString CellText::spell(Metres distance) const {
    return withUnit(inUnits(distance));
}

QString CellText::spell(Quantity quantity) const {
    return withUnit(inUnits(quantity));
}

QString CellText::spell(Money amount) const {
    return QLocale().toString(inUnits(amount), 'f', amount.count() % 10 == 0 ? 2 : 3);
}

QString CellText::spell(const TimeWindow& window) const {
    if (!window.close) {
        return tr("from %1").arg(spellClock(window.open));
    }
    return window.open == window.close ? spellClock(window.open)
                                       : spellClock(window.open) + u'–' + spellClock(*window.close);
}

QString CellText::spell(const PauseRule& pause) const {
    return u"%1 (%2)"_s.arg(spell(pause.start), spellDuration(pause.duration));
}

QString CellText::spell(const Load& load) const {
    return Format::load(load);
}

QString CellText::spell(DrivingRules /*rules*/) const {
    return tr("EU");
}

QString CellText::spell(Rounding rounding) const {
    return rounding == Rounding::Down ? tr("Down") : tr("To the nearest");
}

void CellText::read(const QString& text, std::string& words) const {
    if (text.isEmpty() && field_.required) {
        refuse(tr("This cannot be left empty."));
    }
    words = text.toStdString();
}

void CellText::read(const QString& text, int& number) const {
    const double value = readNumber(text);
    if (value != std::floor(value)) {
        refuse(tr("“%1” is not a whole number.").arg(text));
    }
    number = static_cast<int>(value);
}

void CellText::read(const QString& text, double& number) const {
    number = readNumber(text);
}

void CellText::read(const QString& text, Seconds& time) const {
    if (text.isEmpty()) {
        time = {};
    } else {
        time = field_.measure == Measure::Duration ? readDuration(text) : readClock(text);
    }
}

void CellText::read(const QString& text, Metres& distance) const {
    distance = Metres(readThousandths(text));
}

void CellText::read(const QString& text, Quantity& quantity) const {
    quantity = Quantity(readThousandths(text));
}

void CellText::read(const QString& text, Money& amount) const {
    amount = Money(readThousandths(text));
}

void CellText::read(const QString& text, TimeWindow& window) const {
    window = text.isEmpty() ? TimeWindow() : readWindow(text);
}

TimeWindow CellText::readWindow(const QString& text) {
    TimeWindow window;
    static const QRegularExpression dash(u"\\s*[-–]\\s*"_s);
    const QString from = tr("from %1").arg(QString()).trimmed();
    const bool openEnded = text.startsWith(from, Qt::CaseInsensitive);
    const QStringList ends = (openEnded ? text.mid(from.size()).trimmed() + u'-' : text).split(dash);
    if (ends.size() > 2) {
        refuse(tr("“%1” is not a time window. Type it like 8:00-12:00.").arg(text));
    }
    window.open = ends.first().isEmpty() ? Seconds() : readClock(ends.first());
    window.close = ends.last().isEmpty() ? std::nullopt : std::optional(readClock(ends.last()));
    if (window.closeOrNever() < window.open) {
        refuse(
            tr("The window “%1” closes before it opens. For the next day, count on: 22:00-26:00.").arg(text));
    }
    return window;
}

void CellText::read(const QString& text, PauseRule& pause) const {
    static const QRegularExpression form(uR"(^(.+?)\s*\((.+)\)$)"_s);
    const auto match = form.match(text);
    if (!match.hasMatch()) {
        refuse(tr("“%1” is not a pause. Type when it may start and how long it is: 11:30-13:00 (45 min).")
                   .arg(text));
    }
    read(match.captured(1), pause.start);
    pause.duration = readDuration(match.captured(2));
}

void CellText::read(const QString& text, Load& load) const {
    // A comma within a number is no separator.
    static const QRegularExpression separator(uR"(\s*(;|,\s)\s*)"_s);
    static const QRegularExpression form(uR"(^([-\d.,'’\x{a0}\x{202f}]+)\s*([^\d.,\s].*)$)"_s);
    load.clear();
    for (const QString& part : text.split(separator, Qt::SkipEmptyParts)) {
        const auto match = form.match(part);
        if (!match.hasMatch()) {
            refuse(tr("“%1” is not a load. Type amounts with their units: 420 kg, 3 pallets.").arg(part));
        }
        std::string name = match.captured(2) == u"m3" ? "volume_m3" : match.captured(2).toStdString();
        const bool isOwn = std::ranges::any_of(records_.problem().vehicles, [&](const Vehicle& vehicle) {
            return vehicle.capacity.contains(name);
        });
        for (const char* standard : {"weight_kg", "volume_m3", "pieces", "pallets"}) {
            const QStringList words{Format::loadUnit(standard),
                                    Format::load({{standard, Quantity(thousand)}}).section(u' ', 1)};
            if (!isOwn && words.contains(match.captured(2), Qt::CaseInsensitive)) {
                name = standard;
            }
        }
        load[name] += Quantity(readThousandths(match.captured(1)));
    }
}

void CellText::read(const QString& text, DrivingRules& rules) const {
    rules = DrivingRules::Eu;
    if (text.compare(spell(rules), Qt::CaseInsensitive) != 0) {
        refuse(tr("There are no driving rules called “%1”. Type EU, or leave this empty.").arg(text));
    }
}

void CellText::read(const QString& text, Rounding& rounding) const {
    rounding = text == spell(Rounding::Down) ? Rounding::Down : Rounding::Nearest;
}

QString CellText::spellReference(RecordKind kind, const std::string& id) const {
    const QString label = records_.labelOf(kind, id);
    const bool readable = !label.contains(u',') && !label.contains(u';') && label == label.trimmed() &&
                          records_.rowNamed(kind, label) == records_.rowOf(kind, id);
    return readable ? label : QString::fromStdString(id);
}

std::string CellText::readReference(RecordKind kind, const QString& text) const {
    const auto row = records_.rowNamed(kind, text);
    if (!row) {
        const std::array complaints{tr("No single order is called “%1”. Type its name or its ID."),
                                    tr("No single vehicle is called “%1”. Type its name or its ID."),
                                    tr("No single driver is called “%1”. Type the name or the ID."),
                                    tr("No single trailer is called “%1”. Type its name or its ID."),
                                    tr("No single location is called “%1”. Type its name or its ID.")};
        refuse(complaints[static_cast<std::size_t>(kind)].arg(text));
    }
    return records_.entries(kind)[*row].id;
}

QStringList CellText::splitList(const QString& text) {
    static const QRegularExpression separator(uR"(\s*[,;]\s*)"_s);
    return text.split(separator, Qt::SkipEmptyParts);
}

QString CellText::spellClock(Seconds time) {
    return QString::fromStdString(clockText(time));
}

QString CellText::spellDuration(Seconds length) {
    const Seconds odd(length.count() % 60);
    return odd == Seconds() || odd == length ? Format::duration(length)
                                             : Format::duration(length - odd) + u' ' + Format::duration(odd);
}

Seconds CellText::readClock(const QString& text) {
    const bool wholeHour = !text.contains(u':') && text.size() <= 2;
    const auto time = parseClock((wholeHour ? text + u":00"_s : text).toStdString());
    if (!time) {
        refuse(tr("“%1” is not a time. Type it like 8:30.").arg(text));
    }
    return *time;
}

Seconds CellText::readDuration(const QString& text) {
    static const QRegularExpression form(
        uR"(^(?:(\d{1,5})\s*h)?\s*(?:(\d{1,7})\s*(?:min|m|$))?\s*(?:(\d{1,9})\s*s)?$)"_s,
        QRegularExpression::CaseInsensitiveOption);
    if (const auto length = parseClock(text.toStdString())) {
        return *length;
    }
    const auto match = form.match(text);
    if (!match.hasMatch()) {
        refuse(tr("“%1” is not a duration. Type it like 20 min, 1 h 30 min or 1:30.").arg(text));
    }
    return hours(match.captured(1).toInt()) + minutes(match.captured(2).toInt()) +
           Seconds(match.captured(3).toInt());
}

QString CellText::unit() const {
    switch (field_.measure) {
    case Measure::Kilometres: return tr("km");
    case Measure::Centimetres: return tr("cm");
    case Measure::Kilograms: return tr("kg");
    default: return field_.key == "speed_kmh" ? tr("km/h") : QString();
    }
}

QString CellText::withUnit(double number) const {
    return (QLocale().toString(number, 'f', QLocale::FloatingPointShortest) + u' ' + unit()).trimmed();
}

double CellText::readNumber(const QString& text) const {
    const QString digits = QString(text).remove(unit(), Qt::CaseInsensitive).trimmed();
    // Coordinates are pasted from maps with a point, which some locales would take for thousands.
    const bool pointed = field_.measure == Measure::Degrees && digits.contains(u'.');
    bool valid = false;
    const double number = (pointed ? QLocale::c() : QLocale()).toDouble(digits, &valid);
    if (!valid || !std::isfinite(number)) {
        refuse(tr("“%1” is not a number. Type it like %2.").arg(text, Format::number(12.5)));
    }
    if (number < field_.range.least || number > field_.range.most) {
        refuse(tr("%1 is out of range. Type a number from %2 to %3.")
                   .arg(text, Format::number(field_.range.least), Format::number(field_.range.most)));
    }
    return number;
}

std::int64_t CellText::readThousandths(const QString& text) const {
    const auto count = toThousandths(text.isEmpty() ? 0 : readNumber(text));
    if (!count) {
        refuse(tr("“%1” has more than three decimals. Round it.").arg(text));
    }
    return *count;
}

} // namespace tourwright::ui
