#pragma once

#include "document/records.h"
#include "model/fields.h"

#include <QCoreApplication>
#include <QStringList>

namespace tourwright::ui {

/// Spells the values of one field for a planner, and reads what a planner types. Reading what was
/// spelled gives the same value. A text that cannot be read throws an InputError with an example.
class CellText {
    Q_DECLARE_TR_FUNCTIONS(CellText)

public:
    CellText(const FieldInfo& field, const Records& records) : field_(field), records_(records) {}

    QString spell(const std::string& words) const;
    QString spell(int number) const;
    QString spell(double number) const;
    QString spell(Seconds time) const;
    QString spell(Metres distance) const;
    QString spell(Quantity quantity) const;
    QString spell(Money amount) const;
    QString spell(const TimeWindow& window) const;
    QString spell(const PauseRule& pause) const;
    QString spell(const Load& load) const;
    QString spell(DrivingRules rules) const;
    QString spell(Rounding rounding) const;

    template <class Record>
    QString spell(const Id<Record>& id) const {
        return spellReference(kindOf<Record>, id.text());
    }

    template <class Item>
    QString spell(const std::vector<Item>& items) const {
        QStringList parts;
        for (const Item& item : items) {
            parts << spell(item);
        }
        return parts.join(u", ");
    }

    template <class Value>
    QString spell(const std::optional<Value>& value) const {
        if (!value) {
            return {};
        }
        const QString text = spell(*value);
        return text.isEmpty() ? none() : text;
    }

    void read(const QString& text, std::string& words) const;
    void read(const QString& text, int& number) const;
    void read(const QString& text, double& number) const;
    void read(const QString& text, Seconds& time) const;
    void read(const QString& text, Metres& distance) const;
    void read(const QString& text, Quantity& quantity) const;
    void read(const QString& text, Money& amount) const;
    void read(const QString& text, TimeWindow& window) const;
    void read(const QString& text, PauseRule& pause) const;
    void read(const QString& text, Load& load) const;
    void read(const QString& text, DrivingRules& rules) const;
    void read(const QString& text, Rounding& rounding) const;

    template <class Record>
    void read(const QString& text, Id<Record>& id) const {
        id = Id<Record>(readReference(kindOf<Record>, text));
    }

    template <class Item>
    void read(const QString& text, std::vector<Item>& items) const {
        items.clear();
        for (const QString& part : splitList(text)) {
            read(part, items.emplace_back());
        }
    }

    template <class Value>
    void read(const QString& text, std::optional<Value>& value) const {
        value.reset();
        if (!text.isEmpty()) {
            read(text, value.emplace());
        }
    }

    /// An absent list is no limit, so an empty one needs a word.
    template <class Item>
    void read(const QString& text, std::optional<std::vector<Item>>& items) const {
        items.reset();
        if (!text.isEmpty()) {
            read(text.compare(none(), Qt::CaseInsensitive) == 0 ? QString() : text, items.emplace());
        }
    }

    /// The record's name where that can be read back, and otherwise its id.
    QString spellReference(RecordKind kind, const std::string& id) const;

    /// Such as "cm". Empty for a plain number.
    QString unit() const;

    static QString none() { return tr("none"); }
    static QStringList splitList(const QString& text);
    static QString spellClock(Seconds time);
    static QString spellDuration(Seconds length);
    static Seconds readClock(const QString& text);
    static TimeWindow readWindow(const QString& text);
    static Seconds readDuration(const QString& text);

private:
    QString withUnit(double number) const;
    double readNumber(const QString& text) const;
    std::int64_t readThousandths(const QString& text) const;
    std::string readReference(RecordKind kind, const QString& text) const;

    FieldInfo field_;
    const Records& records_;
};

} // namespace tourwright::ui
