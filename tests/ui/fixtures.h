#pragma once

#include "document/document.h"

#include <QTemporaryDir>
#include <QTest>

#include <gmock/gmock.h>

QT_BEGIN_NAMESPACE
void PrintTo(const QString& text, std::ostream* out);
QT_END_NAMESPACE

namespace tourwright::ui {

/// Two vans, a trailer, two drivers and four orders around one depot. No van may carry the last order.
Problem smallDay();

/// Runs the event loop until the condition holds. False if it never does.
bool eventually(const std::function<bool()>& condition);

/// The first value that a query finds in a project file, read past the application's own code.
std::string queryFile(const QString& path, const std::string& sql);

/// Gives each test an offscreen application, and settings and data folders of its own.
class UiTest : public ::testing::Test {
protected:
    static void SetUpTestSuite();
    void SetUp() override;

    QString pathTo(const char* name) const { return folder_.filePath(QString::fromUtf8(name)); }

private:
    QTemporaryDir folder_;
};

/// With a document that is open on smallDay() and a plan for it.
class DocumentTest : public UiTest {
protected:
    void SetUp() override;
    void settle();

    Document document;
};

} // namespace tourwright::ui
