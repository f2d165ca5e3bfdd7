#pragma once

#include "document/worker.h"
#include "model/evaluation.h"
#include "solver/options.h"

#include <QWidget>

class QFormLayout;
class QPushButton;
class QTreeWidget;

namespace tourwright::ui {

class Document;
class TradeOffPlot;

/// What if? Sliders for the weights of the cost, and a search under each of several weightings.
class WeightsView : public QWidget {
    Q_OBJECT

public:
    /// `options` says how to search. Its time is shared among the weightings.
    WeightsView(Document& document, std::function<SolveOptions()> options);

    /// Starts the searches, or stops them.
    void tryWeightings();

signals:
    void planChosen(const QString& name, const Plan& plan);
    void failed(const QString& why);

private:
    struct Outcome {
        Weights weights;
        Evaluation evaluation;
    };

    void addSlider(QFormLayout& form, const QString& label, const QString& name, double Weights::* weight);
    QWidget* makeTable();
    void tryNext();
    void add(Outcome outcome);
    void keepChosen();
    void forget();
    void updateButtons();
    /// By what differs from the sliders.
    QString nameOf(const Weights& weights) const;

    Document& document_;
    std::function<SolveOptions()> options_;
    /// Those of the present trial, of which the first have their outcomes.
    std::vector<Weights> weightings_;
    std::vector<Outcome> outcomes_;
    Plan start_;
    QPushButton* try_;
    QPushButton* keep_;
    QTreeWidget* table_ = nullptr;
    TradeOffPlot* plot_;
    Worker worker_;
};

} // namespace tourwright::ui
