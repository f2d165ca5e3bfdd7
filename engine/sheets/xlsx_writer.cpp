#include "model/error.h"
#include "sheets/writing.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <memory>

namespace tourwright::sheets {
namespace {

/// The format spells control characters as _x000D_, so a text that reads so itself must hide its "_".
std::string escapedForXlsx(std::string_view text) {
    std::string escaped;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\0') {
            escaped += "_x0000_";
        } else if (text.substr(at).starts_with("_x") && at + 6 < text.size() && text[at + 6] == '_') {
            escaped += "_x005F_";
        } else {
            escaped += text[at];
        }
    }
    return escaped;
}

std::string allowedSheetName(std::string name) {
    std::ranges::replace_if(
        name, [](char letter) { return std::string_view("[]:*?/\\'").find(letter) != std::string::npos; },
        ' ');
    while (lxw_utf8_strlen(name.c_str()) > LXW_SHEETNAME_MAX) {
        name.pop_back();
    }
    return name;
}

class XlsxWriter {
public:
    XlsxWriter() {
        lxw_workbook_options options{.output_buffer = &bytes_, .output_buffer_size = &size_};
        book_.reset(workbook_new_opt(nullptr, &options));
        if (!book_) {
            throw std::bad_alloc();
        }
        for (lxw_format** format : {&heading_, &literal_, &minutes_, &seconds_}) {
            *format = workbook_add_format(book_.get());
        }
        format_set_bold(heading_);
        format_set_quote_prefix(heading_);
        format_set_quote_prefix(literal_);
        format_set_num_format(minutes_, "[h]:mm");
        format_set_num_format(seconds_, "[h]:mm:ss");
    }

    void add(const Table& table) {
        const std::string name = allowedSheetName(table.name);
        const bool isFree = workbook_validate_sheet_name(book_.get(), name.c_str()) == LXW_NO_ERROR;
        sheet_ = workbook_add_worksheet(book_.get(), isFree && !name.empty() ? name.c_str() : nullptr);
        if (sheet_ == nullptr) {
            throw std::bad_alloc();
        }
        widths_.clear();
        row_ = 0;
        writeRow(std::vector<Value>(table.header.begin(), table.header.end()), table);
        for (const auto& cells : table.rows) {
            writeRow(cells, table);
        }
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            column_ = static_cast<lxw_col_t>(column);
            const auto width = static_cast<double>(std::clamp<std::size_t>(widths_[column_] + 3, 9, 50));
            worksheet_set_column(sheet_, column_, column_, width, nullptr);
        }
        worksheet_freeze_panes(sheet_, 1, 0);
    }

    std::string finish() {
        const lxw_error outcome = workbook_close(book_.release());
        const std::unique_ptr<char, decltype(&std::free)> owner(const_cast<char*>(bytes_), &std::free);
        if (outcome != LXW_NO_ERROR) {
            throw FileError(Text("The workbook could not be put together (%1). Check that the folder for "
                                 "temporary files has room.",
                                 lxw_strerror(outcome)));
        }
        return {bytes_, size_};
    }

private:
    void writeRow(const std::vector<Value>& cells, const Table& table) {
        widths_.resize(std::max(widths_.size(), cells.size()));
        for (std::size_t column = 0; column < cells.size(); ++column) {
            column_ = static_cast<lxw_col_t>(column);
            if (std::visit([this](const auto& cell) { return this->write(cell); }, cells[column_]) !=
                LXW_NO_ERROR) {
                throw InputError(Text("Row %1 of \"%2\" is more than a workbook can hold. Write CSV instead.",
                                      row_ + 1, table.name));
            }
        }
        ++row_;
    }

    static lxw_error write(std::monostate /*empty*/) { return LXW_NO_ERROR; }
    lxw_error write(double number) { return worksheet_write_number(sheet_, row_, column_, number, nullptr); }

    lxw_error write(Seconds time) {
        return worksheet_write_number(sheet_, row_, column_, time.real() / hours(24).real(),
                                      time.count() % 60 == 0 ? minutes_ : seconds_);
    }

    lxw_error write(const std::string& text) {
        if (text.empty()) {
            return LXW_NO_ERROR;
        }
        widths_[column_] = std::max(widths_[column_], lxw_utf8_strlen(text.c_str()));
        // The quote prefix keeps it a text even when the cell is edited.
        const bool isWord = std::isalpha(static_cast<unsigned char>(text.front())) != 0;
        lxw_format* format = isWord ? nullptr : literal_;
        return worksheet_write_string(sheet_, row_, column_, escapedForXlsx(text).c_str(),
                                      row_ == 0 ? heading_ : format);
    }

    const char* bytes_ = nullptr;
    std::size_t size_ = 0;
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> book_{nullptr, &lxw_workbook_free};
    lxw_format* heading_ = nullptr;
    lxw_format* literal_ = nullptr;
    lxw_format* minutes_ = nullptr;
    lxw_format* seconds_ = nullptr;
    lxw_worksheet* sheet_ = nullptr;
    lxw_row_t row_ = 0;
    lxw_col_t column_ = 0;
    std::vector<std::size_t> widths_;
};

} // namespace

std::string toXlsx(std::span<const Table> tables) {
    XlsxWriter writer;
    for (const Table& table : tables) {
        writer.add(table);
    }
    return writer.finish();
}

} // namespace tourwright::sheets
