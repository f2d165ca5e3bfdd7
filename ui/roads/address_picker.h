#pragma once

#include "document/worker.h"
#include "places/address_match.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QTreeWidget;

namespace tourwright {
struct Location;
}

namespace tourwright::ui {

class Document;
class MapView;

/// A line to search addresses in, over a list of the matches, which it shows as pins on the map. It searches
/// the extract as one types, and a server only on Enter.
class AddressPicker : public QWidget {
    Q_OBJECT

public:
    /// In a list that shrinks, there is no room kept for matches that may come.
    enum class List { Fills, Shrinks };

    AddressPicker(Document& document, MapView& map, List size);

    /// Starts from this address. Without `known` matches, it looks in the extract.
    void display(const std::string& address, const AddressMatches* known = nullptr);
    /// Null if there is none.
    const AddressMatch* current() const;
    void choose(int match);
    /// Gives the location the current match's place, and its address too if another one was typed.
    void applyTo(Location& location) const;

signals:
    void currentChanged();
    /// By Enter or a double click. There is a current match.
    void picked();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    enum class Search { AsTyped, Whole, WithServer };

    void search(Search how);
    void submit();
    void list(AddressMatches matches, const QString& remark = {});
    void showPins();

    Document& document_;
    MapView& map_;
    List size_;
    QLineEdit* line_;
    QTreeWidget* list_;
    QLabel* remark_;
    AddressMatches matches_;
    bool retyped_ = false;
    /// The server has had its say on what is in the line.
    bool asked_ = false;
    bool hasPins_ = false;
    Worker worker_;
};

} // namespace tourwright::ui
