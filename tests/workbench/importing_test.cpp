#include "importing/fleet_dialog.h"
#include "importing/import_actions.h"
#include "importing/import_dialog.h"
#include "importing/mapping_table.h"
#include "ui/window_fixture.h"

#include <QClipboard>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>

namespace tourwright::ui {
namespace {

class Importing : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        ProjectFile::create(pathOf(pathTo("day.tourdb")), {});
        start(pathTo("day.tourdb"));
    }

    void drop(std::string_view content) {
        writeWholeFile(pathOf(pathTo("orders.csv")), content);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(pathTo("orders.csv"))});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(window.get(), &enter);
        QCoreApplication::sendEvent(window.get(), &release);
        awaitPreview();
    }

    void awaitPreview() {
        ASSERT_TRUE(eventually([this] {
            dialog = window->findChild<ImportDialog*>();
            return dialog != nullptr && !dialog->draft().isBusy();
        }));
    }

    void choose(int column, MappingTable::Part part, const QString& text) {
        auto* choice = qobject_cast<QComboBox*>(dialog->findChild<MappingTable*>()->cellWidget(column, part));
        ASSERT_GE(choice->findText(text), 0);
        choice->setCurrentText(text);
        emit choice->activated(choice->currentIndex());
        awaitPreview();
    }

    QPushButton& confirmation() const { return *dialog->findChild<QPushButton*>(u"confirm"_s); }

    void confirm() const {
        confirmation().click();
        ASSERT_TRUE(eventually([this] { return window->findChild<ImportDialog*>() == nullptr; }));
    }

    std::string remark(int at) const {
        return dialog->findChild<QListWidget*>(u"remarks"_s)->item(at)->text().toStdString();
    }
    const Problem& day() const { return document().project().problem; }
    ImportActions& actions() const { return *window->findChild<ImportActions*>(); }

    ImportDialog* dialog = nullptr;
};

TEST_F(Importing, ADroppedFileIsOneStepAndLeadsToAFirstPlan) {
    drop("Order,Lat,Lon,Weight kg\nA,48.7,9.1,10\nB,48.8,9.2,20\n");
    EXPECT_TRUE(day().orders.empty());
    confirm();
    EXPECT_EQ(queryFile(document().path(), "select count(*) from orders"), "2");
    document().undo();
    EXPECT_EQ(day(), Problem());
    document().redo();

    auto* banner = window->findChild<QWidget*>(u"fleetBanner"_s);
    ASSERT_TRUE(banner->isVisible());
    banner->findChild<QPushButton*>()->click();
    auto* fleet = window->findChild<FleetDialog*>();
    fleet->findChild<QLineEdit*>(u"hours"_s)->setText(u"soon"_s);
    fleet->accept();
    EXPECT_TRUE(fleet->findChild<QLabel*>(u"refusal"_s)->isVisible());
    fleet->findChild<QLineEdit*>(u"hours"_s)->setText(u"6:00-15:00"_s);
    fleet->findChild<QLineEdit*>(u"address"_s)->setText(u"48.75, 9.15"_s);
    fleet->accept();
    EXPECT_EQ(day().vehicles.at(0).latestEnd, hours(15));
    EXPECT_EQ(day().locations.back().lat, 48.75);
    EXPECT_FALSE(banner->isVisible());
    optimise();
    stop();
    EXPECT_EQ(document().currentPlan()->score->unassigned, 0);
}

TEST_F(Importing, ACorrectionIsRememberedForItsHeader) {
    drop("Order,Address,Blob\nA,Quay 1,2\n");
    choose(2, MappingTable::Field, u"Load: Weight"_s);
    choose(2, MappingTable::Unit, u"t"_s);
    confirm();
    EXPECT_EQ(day().orders.at(0).load.at("weight_kg"), Quantity(2'000'000));

    drop("Tuesday\nORDER;ADDRESS;BLOB\nB;Quay 2;3\n");
    confirm();
    EXPECT_EQ(day().orders.at(1).load.at("weight_kg"), Quantity(3'000'000));
}

TEST_F(Importing, ThePlannerPicksTheGoodRowsOrNothing) {
    const char* file = "Order,Address,Weight kg\nA,Quay 1,2\nB,Quay 2,<b>heavy\n";
    drop(file);
    EXPECT_THAT(remark(0), testing::HasSubstr("row 3, column C (Weight kg), value \"<b>heavy\""));
    EXPECT_EQ(confirmation().text(), u"Import the Good Rows"_s);
    dialog->reject();
    ASSERT_TRUE(eventually([this] { return window->findChild<ImportDialog*>() == nullptr; }));
    EXPECT_FALSE(document().history().canUndo());
    drop(file);
    confirm();
    EXPECT_EQ(day().orders.size(), 1);
}

TEST_F(Importing, WhatIsNoTableIsExplained) {
    drop("<html>");
    EXPECT_THAT(remark(0), testing::HasSubstr("orders.csv"));
    EXPECT_FALSE(confirmation().isEnabled());
}

TEST_F(Importing, FromTheClipboard) {
    QGuiApplication::clipboard()->setText(u"Fahrer\tVerfügbar ab\nProbe\t6:30\n"_s);
    actions().importClipboard();
    awaitPreview();
    confirm();
    EXPECT_EQ(day().drivers.at(0).available.open, minutes(390));
}

TEST_F(Importing, TheTemplateAndTheTablesComeInAgain) {
    const auto importOnceWritten = [this](const char* name) {
        ASSERT_TRUE(eventually([&] { return QFileInfo::exists(pathTo(name)); }));
        window->files().open(pathTo(name));
        awaitPreview();
        confirm();
    };
    actions().saveTemplate(pathTo("template.xlsx"));
    importOnceWritten("template.xlsx");
    const Problem filled = day();
    ASSERT_EQ(filled.orders.size(), 2);
    actions().exportTables(pathTo("all.xlsx"), {recordKinds.begin(), recordKinds.end()});
    document().undo();
    importOnceWritten("all.xlsx");
    EXPECT_EQ(day(), filled);
}

} // namespace
} // namespace tourwright::ui
