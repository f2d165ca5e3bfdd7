#pragma once

#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;

namespace tourwright::ui {

class Document;

/// What travel on roads needs beside its fields: a way to choose the extract, or the leave to ask the server.
class TravelSourcePanel : public QWidget {
    Q_OBJECT

public:
    explicit TravelSourcePanel(Document& document);

    /// `kind` is an index into TravelSource, and need not be the profile's yet.
    void display(const std::string& profile, std::size_t kind);

signals:
    void refused(const QString& reason);

private:
    void chooseExtract();
    void retry();

    Document& document_;
    std::string profile_;
    std::string server_;
    QLabel* traffic_;
    QPushButton* choose_;
    QLabel* sources_;
    QCheckBox* consent_;
    QPushButton* afresh_;
};

} // namespace tourwright::ui
