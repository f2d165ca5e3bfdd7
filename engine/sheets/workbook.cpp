#include "sheets/workbook.h"

#include "disk/file_errors.h"
#include "disk/whole_file.h"
#include "sheets/archive.h"
#include "sheets/compound_file.h"
#include "sheets/decoding.h"
#include "sheets/readers.h"

namespace tourwright::sheets {
namespace {

using namespace std::string_view_literals;

InputError fileTooLarge() {
    return InputError(Text("The file is larger than %1 MB, which is the most that can be imported. Split it.",
                           mostFileBytes / 1'000'000));
}

std::vector<Sheet> sheetsOfArchive(std::string_view bytes) {
    Archive archive(bytes);
    if (archive.has("content.xml")) {
        return readOds(archive);
    }
    if (archive.has("xl/workbook.xml")) {
        return readXlsx(archive);
    }
    throw InputError(Text("This is a zip archive, but no xlsx or ods workbook. Unpack it, or save the table "
                          "as xlsx or CSV."));
}

std::vector<Sheet> sheetsOfCompoundFile(std::string_view bytes) {
    const CompoundFile file(bytes);
    for (const std::string_view name : {"Workbook", "Book"}) {
        if (const auto records = file.stream(name)) {
            return readXls(*records);
        }
    }
    throw file.stream("EncryptedPackage") ? lockedWorkbook() : noTable();
}

/// Some programs write a web page, and call it .xls.
void refuseOtherText(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
    for (const std::string_view start :
         {"<?xml", "<!", "<html", "<HTML", "<table", "<TABLE", "<meta", "MIME-"}) {
        if (text.starts_with(start)) {
            throw InputError(Text("This is a web page or XML. Open it in a spreadsheet program, and save it "
                                  "as xlsx or CSV."));
        }
    }
    if (text.starts_with('{') || text.starts_with("[{") || text.starts_with("[\n")) {
        throw InputError(Text("This is JSON, and no table. If it is a problem file, open or convert it."));
    }
}

} // namespace

const Cell& Row::at(std::size_t column) const {
    static const Cell empty;
    return column < cells.size() ? cells[column] : empty;
}

Workbook readWorkbook(const std::filesystem::path& path, const TextFormat& format) {
    return blamingFile(path, [&] {
        std::error_code unknown;
        if (const auto size = std::filesystem::file_size(path, unknown); !unknown && size > mostFileBytes) {
            throw fileTooLarge();
        }
        return parseWorkbook(readBytes(path, mostFileBytes + 1), displayName(path.stem()), format);
    });
}

Workbook parseWorkbook(std::string_view bytes, const std::string& name, const TextFormat& format) {
    if (bytes.size() > mostFileBytes) {
        throw fileTooLarge();
    }
    Workbook workbook;
    if (bytes.starts_with("PK\x03\x04")) {
        workbook.sheets = sheetsOfArchive(bytes);
    } else if (bytes.starts_with(CompoundFile::signature)) {
        workbook.sheets = sheetsOfCompoundFile(bytes);
    } else if (bytes.starts_with("\x09\x08\x08\0"sv) || bytes.starts_with("\x09\x08\x10\0"sv)) {
        workbook.sheets = readXls(bytes);
    } else {
        Decoded decoded = decodeText(bytes, format.encoding);
        refuseOtherText(decoded.text);
        workbook = {readCsv(decoded.text, format.separator), decoded.encoding, std::move(decoded.remarks)};
    }
    std::erase_if(workbook.sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
    if (workbook.sheets.empty()) {
        throw InputError(Text("There is nothing in it. It needs a header, and a row for each record."));
    }
    if (workbook.sheets.front().name.empty()) {
        workbook.sheets.front().name = name;
    }
    return workbook;
}

std::string columnLetters(std::size_t column) {
    const std::string last(1, static_cast<char>('A' + column % 26));
    return column < 26 ? last : columnLetters(column / 26 - 1) + last;
}

} // namespace tourwright::sheets
