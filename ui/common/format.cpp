#include "common/format.h"

#include "model/error.h"

#include <QLocale>

#include <cmath>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

class PlannersVoice : public Voice {
public:
    std::string pattern(const char* english) const override {
        return QCoreApplication::translate("Engine", english).toStdString();
    }
    std::string number(double value) const override { return Format::number(value).toStdString(); }
    std::string clock(Seconds time) const override { return Format::clock(time).toStdString(); }
    std::string duration(Seconds length) const override { return Format::duration(length).toStdString(); }
    std::string load(const std::string& name, Quantity quantity) const override {
        return Format::load({{name, quantity}}).toStdString();
    }
    std::string field(const std::string& /*key*/, const char* label) const override { return pattern(label); }
};

} // namespace

QString Format::number(double value, int mostDecimals) {
    const double scale = std::pow(10.0, mostDecimals);
    return QLocale().toString(std::round(value * scale) / scale, 'f', QLocale::FloatingPointShortest);
}

QString Format::money(Cost amount, int decimals) {
    return QLocale().toCurrencyString(amount, {}, decimals).trimmed();
}

QString Format::percent(double share) {
    return tr("%1 %").arg(number(share * 100, 0));
}

QString Format::distance(Metres metres) {
    if (metres.count() > 0 && metres.count() < thousand) {
        return tr("%1 m").arg(number(metres.real()));
    }
    return tr("%1 km").arg(number(inUnits(metres), metres.count() < 10 * thousand ? 1 : 0));
}

QString Format::clock(Seconds time) {
    return QString::fromStdString(clockText(minutes(time.count() / 60)));
}

QString Format::period(Seconds from, Seconds to) {
    return clock(from) == clock(to) ? clock(from) : clock(from) + u'–' + clock(to);
}

QString Format::duration(Seconds length) {
    if (length > Seconds() && length < minutes(1)) {
        return tr("%1 s").arg(length.count());
    }
    const std::int64_t total = (length.count() + 30) / 60;
    if (total < 60) {
        return tr("%1 min").arg(total);
    }
    return total % 60 == 0 ? tr("%1 h").arg(total / 60) : tr("%1 h %2 min").arg(total / 60).arg(total % 60);
}

QString Format::window(const TimeWindow& window) {
    return window.close ? period(window.open, *window.close) : tr("from %1").arg(clock(window.open));
}

QString Format::windows(const std::vector<TimeWindow>& windows) {
    QStringList parts;
    for (const TimeWindow& each : windows) {
        parts << window(each);
    }
    return parts.join(u", "_s);
}

QString Format::loadUnit(const std::string& loadName) {
    if (loadName == "weight_kg") {
        return tr("kg");
    }
    if (loadName == "volume_m3") {
        return tr("m³");
    }
    if (loadName == "pallets") {
        return tr("pallets");
    }
    return loadName == "pieces" ? tr("pcs") : QString::fromStdString(loadName);
}

QString Format::load(const Load& load) {
    QStringList parts;
    for (const auto& [name, quantity] : load) {
        const bool isOnePallet = name == "pallets" && quantity == Quantity(thousand);
        parts << number(inUnits(quantity)) + u' ' + (isOnePallet ? tr("pallet") : loadUnit(name));
    }
    return parts.join(u", "_s);
}

const Voice& Format::voice() {
    static const PlannersVoice voice;
    return voice;
}

QString Format::text(const Text& text) {
    return QString::fromStdString(text.in(voice()));
}

QString Format::sentence(const Text& text) {
    const QString words = Format::text(text);
    return QLocale().toUpper(words.left(1)) + words.mid(1);
}

QString Format::error(const std::exception& error) {
    if (const auto* known = dynamic_cast<const Error*>(&error)) {
        return text(known->message());
    }
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) {
        return tr("There is not enough memory. Close other programs, or plan fewer orders at once.");
    }
    return tr("Something unexpected went wrong: %1").arg(QString::fromUtf8(error.what()));
}

QString Format::refusal(const std::exception& error) {
    return sentence(Text::verbatim(Format::error(error).toStdString()));
}

QString Format::line(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(u" · "_s);
}

QString Format::plainTip(const QString& words) {
    return words.isEmpty() ? words : u"<qt>%1</qt>"_s.arg(words.toHtmlEscaped().replace(u'\n', u"<br>"_s));
}

void refuse(const QString& reason) {
    throw InputError(Text::verbatim(reason.toStdString()));
}

} // namespace tourwright::ui
