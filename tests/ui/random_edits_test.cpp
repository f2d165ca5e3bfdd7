#include "document/project_files.h"
#include "document/record_edits.h"
#include "document/travel_edits.h"
#include "editors/form_section.h"
#include "editors/matrix_model.h"
#include "model/error.h"
#include "tables/arranged_records.h"
#include "tables/column_edits.h"
#include "tables/record_model.h"
#include "ui/fixtures.h"

#include <QAbstractItemModelTester>

#include <sqlite3.h>

#include <random>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

/// Every row of every table, read past the application's own code.
std::multiset<std::string> rowsInFile(const QString& path) {
    sqlite3* database = nullptr;
    sqlite3_open_v2(path.toUtf8().constData(), &database, SQLITE_OPEN_READONLY, nullptr);
    const auto select = [database](const std::string& sql) {
        std::vector<std::string> rows;
        const auto collect = [](void* into, int count, char** cells, char** /*names*/) {
            std::string& row = static_cast<std::vector<std::string>*>(into)->emplace_back();
            for (const char* cell : std::span(cells, count)) {
                row.append(cell != nullptr ? cell : "NULL").append(" ");
            }
            return 0;
        };
        EXPECT_EQ(sqlite3_exec(database, sql.c_str(), collect, &rows, nullptr), SQLITE_OK) << sql;
        return rows;
    };
    std::multiset<std::string> all;
    for (const std::string& table : select("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
        for (const std::string& row : select("SELECT * FROM " + table)) {
            all.insert(table + row);
        }
    }
    sqlite3_close(database);
    return all;
}

/// Makes every kind of edit that the window offers, with values both right and wrong.
class RandomEditor {
public:
    RandomEditor(Document& document, unsigned seed) : document_(document), random_(seed) {}

    void edit() {
        const RecordKind kind = pick(recordKinds);
        const std::shared_ptr<const Records> records = document_.records();
        const auto count = records->entries(kind).size();
        const auto choice = count == 0 ? 0 : random_() % 20;
        const auto row = static_cast<int>(random_() % std::max<std::size_t>(count, 1));
        const auto change = [this](const Document::Change& apply) { document_.edit(u"Edit"_s, apply); };
        switch (choice) {
        case 0: change([&](Project& project) { RecordEdits::add(project, kind); }); break;
        case 1:
            change([&](Project& project) {
                RecordEdits::duplicate(project, kind, {records->entries(kind)[row].id});
            });
            break;
        case 2:
        case 3:
            change([&](Project& project) {
                RecordEdits::remove(project, kind, {records->entries(kind)[row].id});
            });
            break;
        case 4: type(pick(settingsColumns()), 0); break;
        case 5:
            change([&](Project& project) { TravelEdits::setKind(project.problem, {}, random_() % 3); });
            break;
        case 6: optimise(); break;
        default: useForm(pick(sectionsFor(*records, kind, {row})), row);
        }
    }

private:
    template <class List>
    typename List::value_type pick(const List& list) {
        return list[random_() % list.size()];
    }

    void optimise() {
        const Plan* plan = document_.currentPlan();
        document_.preview(std::make_shared<const ShownPlan>(
            document_.records(),
            Planner(document_.project().problem)
                .solve(plan != nullptr ? *plan : Plan(), {.iterations = 20, .threads = 1})));
        document_.keepPreview();
    }

    void useForm(const FormSection& section, int row) {
        if (!section.buttons.empty() && (section.fields.empty() || random_() % 4 == 0)) {
            document_.edit(u"Press"_s, [&](Project& project) { pick(section.buttons).apply(project, row); });
        } else if (!section.fields.empty()) {
            type(pick(section.fields), row);
        }
    }

    void type(const Column& column, int row) {
        const QString number = QString::number(random_() % 12 + 1);
        QString text = number;
        if (column.input == Input::Window || column.input == Input::Windows) {
            text += u"-11:30"_s;
        } else if (column.input == Input::Pauses) {
            text += u"-12 (20 min)"_s;
        } else if (column.input == Input::Load) {
            text += u' ' + pick(QStringList{u"kg"_s, u"crates"_s});
        } else if (column.choices) {
            text = pick(column.choices(*document_.records()) << number);
        }
        ColumnEdits::change(document_, column, {row}, {},
                            column.input == Input::Flag ? QVariant(random_() % 2 == 0)
                            : random_() % 8 == 0        ? QString()
                                                        : text);
    }

    Document& document_;
    std::mt19937 random_;
};

TEST_F(DocumentTest, HundredsOfRandomEditsAreAllUndoneAndRedoneInTheFile) {
    const auto first = rowsInFile(document.path());
    RandomEditor editor(document, 7);
    int refusals = 0;
    while (document.history().count() < 400) {
        const Project before = document.project();
        try {
            editor.edit();
        } catch (const InputError&) {
            ++refusals;
            ASSERT_TRUE(document.project() == before);
        }
    }
    settle();
    const auto last = rowsInFile(document.path());
    EXPECT_GT(refusals, 0);
    EXPECT_NE(last, first);
    EXPECT_TRUE(ProjectFile::open(pathOf(document.path())).project() == document.project());
    while (document.history().canUndo()) {
        document.undo();
    }
    EXPECT_EQ(rowsInFile(document.path()), first);
    while (document.history().canRedo()) {
        document.redo();
    }
    EXPECT_EQ(rowsInFile(document.path()), last);
}

TEST_F(DocumentTest, SortedAndSearchedModelsStayTrueThroughRandomEdits) {
    constexpr auto strict = QAbstractItemModelTester::FailureReportingMode::Fatal;
    QObject owner;
    std::vector<RecordModel*> models;
    for (const RecordKind kind : recordKinds) {
        auto* arranged = new ArrangedRecords(models.emplace_back(new RecordModel(document, kind, &owner)));
        new QAbstractItemModelTester(models.back(), strict, arranged);
        new QAbstractItemModelTester(arranged, strict, arranged);
        arranged->sort(1);
        arranged->search(u"1"_s);
    }
    MatrixModel matrix(document, nullptr);
    const QAbstractItemModelTester tester(&matrix, strict);
    RandomEditor editor(document, 11);
    while (document.history().count() < 100) {
        try {
            editor.edit();
        } catch (const InputError&) {
            continue;
        }
        settle();
        matrix.display({}, MatrixModel::Figure::Time);
        for (const RecordModel* model : models) {
            for (int row = 0; row < model->rowCount(); ++row) {
                for (int column = 0; column < model->columnCount(); ++column) {
                    ASSERT_EQ(model->index(row, column).data().toString(),
                              model->columnAt(column).read(*document.records(), row).text);
                }
            }
        }
    }
}

} // namespace
} // namespace tourwright::ui
