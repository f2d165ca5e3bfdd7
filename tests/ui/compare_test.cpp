#include "document/project_files.h"
#include "formats/files.h"
#include "formats/json.h"
#include "lab/compare_page.h"
#include "lab/lab_chart.h"
#include "lab/result_table.h"
#include "ui/fixtures.h"
#include "window/main_window.h"

#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

class CompareTest : public UiTest {
protected:
    void SetUp() override {
        UiTest::SetUp();
        writeWholeFile(pathOf(pathTo("small.json")), toJson(smallDay()));
        window = std::make_unique<MainWindow>();
        window->resize(1366, 768);
        window->show();
        window->files().openAtStart(pathTo("small.json"));
        ASSERT_TRUE(
            eventually([this] { return window->document().isOpen() && !window->document().isScheduling(); }));
        child<QTabWidget>("pages").setCurrentWidget(&child<ComparePage>());
    }

    template <class Child>
    Child& child(const char* name = nullptr) const {
        return *window->findChild<Child*>(QString::fromUtf8(name));
    }
    void click(const char* name) const { QTest::mouseClick(&child<QAbstractButton>(name), Qt::LeftButton); }
    bool comparisonEnds() const {
        return eventually([this] { return child<QPushButton>("compareStart").isVisible(); });
    }

    std::unique_ptr<MainWindow> window;
};

TEST_F(CompareTest, ShowsAndExportsResultsAndLeavesTheProjectAlone) {
    child<QSpinBox>("compareRuns").setValue(2);
    child<QDoubleSpinBox>("compareSeconds").setValue(0.1);
    child<QAction>("method:aco").trigger();
    child<QAction>("method:savings+exact").trigger();
    click("compareStart");
    ASSERT_TRUE(comparisonEnds());

    const auto& table = child<ResultTable>();
    ASSERT_EQ(table.rowCount(), 4);
    EXPECT_EQ(table.item(3, 0)->text(), u"Savings + Exact"_s);
    // One order of the small day fits no van.
    EXPECT_EQ(table.item(0, 1)->text(), u"0 / 2"_s);
    EXPECT_THAT(table.item(0, 6)->toolTip().toStdString(), testing::HasSubstr("not significant"));
    EXPECT_EQ(window->document().currentPlan(), nullptr);

    child<ComparePage>().saveTables(pathTo(""));
    EXPECT_THAT(readBytes(pathOf(pathTo("summary.csv")), 999), testing::HasSubstr(",savings+exact,2,0,"));
    for (const LabChart* chart : window->findChildren<LabChart*>()) {
        chart->save(pathTo("chart.svg"));
        chart->save(pathTo("chart.png"));
        EXPECT_THAT(readBytes(pathOf(pathTo("chart.svg")), 999'999),
                    testing::HasSubstr(">Tabu search</text>"));
        EXPECT_EQ(QImage(pathTo("chart.png")).size(), QSize(1800, 1120));
    }
}

TEST_F(CompareTest, ThePapersProtocolCanBeCancelledAndKeepsItsFinishedRuns) {
    click("comparePreset");
    EXPECT_EQ(child<QSpinBox>("compareRuns").value(), 30);
    click("compareStart");
    const auto& progress = *child<ComparePage>().findChild<QProgressBar*>();
    ASSERT_TRUE(eventually([&] { return progress.value() > 0; }));
    EXPECT_EQ(progress.maximum(), 8 * 4 * 30);
    click("compareCancel");
    ASSERT_TRUE(comparisonEnds());
    EXPECT_EQ(child<QComboBox>("compareCase").currentText(), u"tsp-i"_s);
    EXPECT_TRUE(child<ResultTable>().isVisible());
}

TEST_F(CompareTest, ParametersAreRemembered) {
    click("compareParameters");
    EXPECT_EQ(child<QDoubleSpinBox>("aco.evaporation").value(), 0.05);
    child<QDoubleSpinBox>("aco.evaporation").setValue(0.2);
    child<QComboBox>("tspStage").setCurrentText(u"Tabu search"_s);
    child<QDialog>().accept();
    EXPECT_EQ(Preferences().solveOptions().parameters, Parameters{.evaporation = 0.2});
    EXPECT_EQ(Preferences().solveOptions().tspStage, TspMethod::Tabu);
}

TEST_F(CompareTest, ThePickerNamesThePapersAndExactSaysWhatItProved) {
    auto& picker = child<QComboBox>("algorithm");
    EXPECT_GT(picker.findText(u"Genetic (paper)"_s), 0);
    picker.setCurrentText(u"Exact (baseline)"_s);
    click("optimise");
    ASSERT_TRUE(eventually([this] { return window->findChild<QMessageBox*>() != nullptr; }));
    EXPECT_EQ(child<QMessageBox>().text(), u"The plan is proved optimal."_s);
    EXPECT_NE(window->document().currentPlan(), nullptr);
}

} // namespace
} // namespace tourwright::ui
