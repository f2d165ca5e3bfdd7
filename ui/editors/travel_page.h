#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace tourwright {
struct Problem;
}

namespace tourwright::ui {

class Document;
class Form;
class MatrixModel;
class TravelSourcePanel;

/// Where distances and travel times come from, for the standard travel and for each profile.
class TravelPage : public QWidget {
    Q_OBJECT

public:
    explicit TravelPage(Document& document);

private:
    QWidget* makeTable();
    std::string profile() const;
    void listProfiles(const QString& wanted);
    void showKind();
    void chooseKind(int kind);
    void addProfile();
    void change(const QString& stepName, const std::function<void(Problem&)>& change);
    void showRefusal(const QString& reason);

    Document& document_;
    QComboBox* profiles_;
    QPushButton* remove_;
    QComboBox* kinds_;
    QComboBox* figures_;
    Form* form_;
    TravelSourcePanel* panel_;
    MatrixModel* matrix_;
    QWidget* table_;
    QLabel* refusal_;
};

} // namespace tourwright::ui
