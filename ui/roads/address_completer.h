#pragma once

#include "document/worker.h"
#include "places/address_match.h"

#include <QCompleter>
#include <QStringListModel>

class QLineEdit;

namespace tourwright::ui {

class Document;

/// Offers the extract's addresses below a line of text while it is typed in. The line owns it.
class AddressCompleter : public QCompleter {
    Q_OBJECT

public:
    AddressCompleter(const Document& document, QLineEdit& line);

signals:
    void picked(const AddressMatch& match);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void offer(AddressMatches matches);
    void pick(const QModelIndex& index);

    QStringListModel labels_;
    AddressMatches matches_;
    Worker worker_;
};

} // namespace tourwright::ui
