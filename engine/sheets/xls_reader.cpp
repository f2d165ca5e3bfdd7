#include "sheets/compound_file.h"
#include "sheets/decoding.h"
#include "sheets/number_formats.h"
#include "sheets/readers.h"

#include <bit>

namespace tourwright::sheets {
namespace {

/// The records that matter here, named as in Microsoft's [MS-XLS].
enum class Biff {
    Formula = 0x06,
    Eof = 0x0A,
    Date1904 = 0x22,
    FilePass = 0x2F,
    Continue = 0x3C,
    CodePage = 0x42,
    BoundSheet = 0x85,
    MulRk = 0xBD,
    RString = 0xD6,
    Xf = 0xE0,
    Sst = 0xFC,
    LabelSst = 0xFD,
    Number = 0x203,
    Label = 0x204,
    BoolErr = 0x205,
    String = 0x207,
    Rk = 0x27E,
    Format = 0x41E,
    Bof = 0x809,
};

/// Reads record after record. A long one goes on in records of the type Continue.
class BiffCursor {
public:
    explicit BiffCursor(std::string_view stream) : stream_(stream) {}

    bool atEnd() const { return next_ + 4 > stream_.size(); }
    std::size_t nextOffset() const { return next_; }
    std::size_t left() const { return body_.size(); }
    bool goesOn() const { return !body_.empty() || (!atEnd() && nextType() == Biff::Continue); }

    Biff nextRecord() {
        const Biff type = nextType();
        body_ = stream_.substr(next_ + 4, littleEndian(stream_, next_ + 2, 2));
        next_ += 4 + body_.size();
        return type;
    }

    std::uint64_t number(std::size_t size) {
        std::uint64_t value = 0;
        for (std::size_t at = 0; at < size; ++at) {
            while (body_.empty()) {
                if (nextRecord() != Biff::Continue) {
                    throw damagedWorkbook();
                }
            }
            value |= std::uint64_t{static_cast<unsigned char>(body_.front())} << (8 * at);
            body_.remove_prefix(1);
        }
        return value;
    }

    std::string bytes(std::size_t count) {
        std::string read;
        while (read.size() < count) {
            read += static_cast<char>(number(1));
        }
        return read;
    }

    std::string unicodeText(std::size_t length) {
        const auto flags = number(1);
        const auto runs = (flags & 8) != 0 ? number(2) : 0;
        const auto extraBytes = (flags & 4) != 0 ? number(4) : 0;
        std::u16string units;
        for (bool isWide = (flags & 1) != 0; units.size() < length;) {
            // Each continuation says anew how wide its letters are.
            isWide = body_.empty() ? (number(1) & 1) != 0 : isWide;
            units += static_cast<char16_t>(number(isWide ? 2 : 1));
        }
        bytes(4 * runs + extraBytes);
        return fromUtf16(units);
    }

private:
    Biff nextType() const { return static_cast<Biff>(littleEndian(stream_, next_, 2)); }

    std::string_view stream_;
    std::string_view body_;
    std::size_t next_ = 0;
};

/// A number packed into four bytes: whole or the head of a double, and perhaps in hundredths.
double unpackedRk(std::uint64_t packed) {
    const double number = (packed & 2) != 0 ? static_cast<std::int32_t>(packed) >> 2
                                            : std::bit_cast<double>((packed & ~std::uint64_t{3}) << 32);
    return (packed & 1) != 0 ? number / 100 : number;
}

Cell truthOrError(std::uint64_t value, bool isError) {
    constexpr std::uint64_t notAvailable = 0x2A;
    if (isError) {
        return {value == notAvailable ? "#N/A" : "#VALUE!"};
    }
    return {value != 0 ? "TRUE" : "FALSE"};
}

class XlsReader {
public:
    explicit XlsReader(std::string_view stream) : cursor_(stream) {}

    std::vector<Sheet> read() {
        while (!cursor_.atEnd()) {
            const std::size_t offset = cursor_.nextOffset();
            const Biff type = cursor_.nextRecord();
            if (type == Biff::Bof) {
                begin(offset);
            } else if (type == Biff::Eof) {
                --depth_;
            } else if (depth_ == 1) {
                // Deeper ones belong to a chart within the sheet.
                readSetting(type);
                readCell(type);
            }
        }
        if (depth_ > 0) {
            throw damagedWorkbook();
        }
        return collector_.finish();
    }

private:
    void begin(std::size_t offset) {
        constexpr std::uint64_t biff8 = 0x600;
        if (offset == 0) {
            isUnicode_ = cursor_.number(2) == biff8;
        }
        if (++depth_ == 1) {
            collector_.startSheet(sheetsByOffset_[offset]);
        }
    }

    std::string text(std::size_t lengthBytes) {
        const std::size_t length = cursor_.number(lengthBytes);
        if (isUnicode_) {
            return cursor_.unicodeText(length);
        }
        const std::string bytes = cursor_.bytes(length);
        const auto read = converted(bytes, codePage_);
        return read ? *read : converted(bytes, "ISO-8859-1").value_or("");
    }

    void readSetting(Biff type) {
        if (type == Biff::FilePass) {
            throw lockedWorkbook();
        }
        if (type == Biff::CodePage) {
            codePage_ = "CP" + std::to_string(cursor_.number(2));
        } else if (type == Biff::Date1904 && cursor_.number(2) != 0) {
            formats_.countDaysFrom1904();
        } else if (type == Biff::Format) {
            const auto id = cursor_.number(2);
            formats_.define(id, text(isUnicode_ ? 2 : 1));
        } else if (type == Biff::Xf) {
            formats_.addStyle(cursor_.number(4) >> 16);
        } else if (type == Biff::BoundSheet) {
            Sheet& sheet = sheetsByOffset_[cursor_.number(4)];
            sheet.hidden = (cursor_.number(2) & 3) != 0;
            sheet.name = text(1);
        } else if (type == Biff::Sst) {
            for (const auto count = cursor_.number(8) >> 32; strings_.size() < count && cursor_.goesOn();) {
                strings_.push_back(text(2));
            }
        }
    }

    void readCell(Biff type) {
        switch (type) {
        case Biff::Number:
        case Biff::Rk:
        case Biff::Label:
        case Biff::RString:
        case Biff::LabelSst:
        case Biff::BoolErr:
        case Biff::Formula:
            readPosition();
            collector_.put(row_, column_, valueOf(type));
            break;
        case Biff::MulRk:
            for (readPosition(); cursor_.left() >= 6; ++column_) {
                collector_.put(row_, column_, valueOf(Biff::Rk));
            }
            break;
        // The result of the formula before it.
        case Biff::String: collector_.put(row_, column_, {text(2)}); break;
        default: break;
        }
    }

    void readPosition() {
        row_ = cursor_.number(2) + 1;
        column_ = cursor_.number(2);
    }

    Cell valueOf(Biff type) {
        const auto style = cursor_.number(2);
        switch (type) {
        case Biff::Number: return formats_.cellOf(std::bit_cast<double>(cursor_.number(8)), style);
        case Biff::Rk: return formats_.cellOf(unpackedRk(cursor_.number(4)), style);
        case Biff::Formula: return resultOf(cursor_.number(8), style);
        case Biff::BoolErr: {
            const auto value = cursor_.number(2);
            return truthOrError(value & 0xFF, value > 0xFF);
        }
        case Biff::LabelSst: {
            const auto index = cursor_.number(4);
            return index < strings_.size() ? Cell{strings_[index]} : throw damagedWorkbook();
        }
        default: return {text(2)};
        }
    }

    /// What is no number is marked by its last two bytes, and has its type in the first.
    Cell resultOf(std::uint64_t bits, std::size_t style) const {
        if (bits >> 48 != 0xFFFF) {
            return formats_.cellOf(std::bit_cast<double>(bits), style);
        }
        const auto kind = bits & 0xFF;
        return kind == 1 || kind == 2 ? truthOrError(bits >> 16 & 0xFF, kind == 2) : Cell();
    }

    BiffCursor cursor_;
    Collector collector_;
    NumberFormats formats_;
    std::map<std::size_t, Sheet> sheetsByOffset_;
    std::vector<std::string> strings_;
    std::string codePage_ = "CP1252";
    bool isUnicode_ = true;
    int depth_ = 0;
    std::size_t row_ = 0;
    std::size_t column_ = 0;
};

} // namespace

std::vector<Sheet> readXls(std::string_view records) {
    return XlsReader(records).read();
}

} // namespace tourwright::sheets
