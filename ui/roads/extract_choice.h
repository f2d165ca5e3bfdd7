#pragma once

#include "model/travel.h"

#include <QCoreApplication>

#include <functional>

class QLabel;
class QWidget;

namespace tourwright::ui {

class Document;

/// Asking the planner for an OpenStreetMap extract. Each function returns at once.
class ExtractChoice {
    Q_DECLARE_TR_FUNCTIONS(ExtractChoice)

public:
    /// Gets the file as OsmTravel::file should spell it.
    using Use = std::function<void(Travel&, const std::string& file)>;

    /// Says what an extract is for and where to get one, and then asks for it and plans by it.
    static void introduce(Document& document, QWidget& parent);
    /// Asks for the file, and changes the project in one step.
    static void ask(Document& document, QWidget& parent, Use use);
    /// The same, for a file that has been chosen. A file in or below the project's folder is named from
    /// there, so that both can move together. Throws an Error.
    static void take(Document& document, const QString& path, const Use& use);

    /// Where such files come from, with links.
    static QLabel* makeHint();
};

} // namespace tourwright::ui
