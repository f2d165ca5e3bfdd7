#pragma once

#include "lab/experiment.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QMenu;
class QPushButton;
class QSpinBox;

namespace tourwright::ui {

/// Where a comparison is set up: which methods, on which days, how often and for how long.
class ProtocolBar : public QWidget {
    Q_OBJECT

public:
    ProtocolBar();

    /// With the standard parameters.
    lab::Protocol protocol() const;
    /// Otherwise the open day is the only case.
    bool usesPaperCases() const;
    void choosePaperProtocol();

signals:
    void changed();

private:
    void addChoice(QMenu& menu, const Method& method, const QString& name);
    void display(const lab::Protocol& protocol);
    void noteChange();

    QPushButton* methods_;
    QComboBox* cases_;
    QSpinBox* runs_;
    QDoubleSpinBox* seconds_;
    QDoubleSpinBox* alpha_;
    std::vector<std::pair<Method, QAction*>> choices_;
};

} // namespace tourwright::ui
