#include "common/format.h"
#include "importing/import.h"
#include "importing/tables.h"
#include "tours/tour_delegate.h"
#include "ui/fixtures.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTranslator>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

QString contentOf(const QString& path) {
    QFile file(path);
    return file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

TEST_F(UiTest, EnglishHasItsPlurals) {
    EXPECT_EQ(TourDelegate::tr("%n stop(s)", nullptr, 1), u"1 stop"_s);
    EXPECT_EQ(TourDelegate::tr("%n stop(s)", nullptr, 2), u"2 stops"_s);
}

TEST_F(UiTest, TheGermanTemplateIsReadAsTheEnglishOne) {
    const auto fieldsOfTemplate = [] {
        std::vector<std::string> keys;
        const sheets::Workbook workbook =
            sheets::parseWorkbook(sheets::toXlsx(importing::templateTables(Format::voice())), "");
        const std::array jobs{importing::SheetJob{&workbook.sheets.at(0)},
                              importing::SheetJob{&workbook.sheets.at(1), RecordKind::Vehicle},
                              importing::SheetJob{&workbook.sheets.at(2), RecordKind::Driver},
                              importing::SheetJob{&workbook.sheets.at(3), RecordKind::Trailer},
                              importing::SheetJob{&workbook.sheets.at(4), RecordKind::Location}};
        for (const importing::Report& report : importing::importSheets({}, jobs).reports) {
            for (const importing::ColumnReport& column : report.columns) {
                keys.push_back(column.use.spelling());
            }
        }
        return keys;
    };
    const std::vector<std::string> english = fieldsOfTemplate();
    EXPECT_THAT(english, testing::Not(testing::Contains("none")));
    QTranslator german;
    ASSERT_TRUE(german.load(u":/i18n/tourwright_de.qm"_s));
    QCoreApplication::installTranslator(&german);
    EXPECT_EQ(Format::text(Text("Customer")), u"Kunde"_s);
    EXPECT_EQ(fieldsOfTemplate(), english);
}

TEST(Translations, EveryCountedTextIsInTheEnglishFile) {
    const QString root = QStringLiteral(TOURWRIGHT_SOURCE_FOLDER);
    const QString english = contentOf(root + u"/translations/tourwright_en.ts"_s);
    EXPECT_FALSE(english.contains(u"unfinished"));
    const QRegularExpression counted(uR"re(tr\(\s*"([^"]*%n[^"]*)")re"_s);
    int found = 0;
    for (QDirIterator sources(root + u"/ui"_s, {u"*.cpp"_s}, QDir::Files, QDirIterator::Subdirectories);
         sources.hasNext();) {
        for (const QRegularExpressionMatch& match : counted.globalMatch(contentOf(sources.next()))) {
            EXPECT_TRUE(english.contains(u"<source>%1</source>"_s.arg(match.captured(1))))
                << match.captured(1).toStdString();
            ++found;
        }
    }
    EXPECT_GT(found, 0);
}

} // namespace
} // namespace tourwright::ui
