#include "lab/parameters_dialog.h"

#include "common/format.h"
#include "lab/method_names.h"
#include "window/preferences.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

void ParametersDialog::edit(Preferences& preferences, Algorithm shown, QWidget* parent) {
    auto* dialog = new ParametersDialog(preferences.solveOptions(), shown, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, dialog, [dialog, &preferences] {
        SolveOptions options = preferences.solveOptions();
        dialog->readInto(options);
        preferences.setSolveOptions(options);
    });
    dialog->open();
}

ParametersDialog::ParametersDialog(const SolveOptions& options, Algorithm shown, QWidget* parent)
    : QDialog(parent), tspStage_(new QComboBox) {
    setWindowTitle(tr("Algorithm Parameters"));
    auto* pages = new QTabWidget;
    for (const Algorithm algorithm : availableAlgorithms()) {
        if (std::ranges::count(parameterList(), algorithm, &Parameter::algorithm) > 0) {
            const int page = pages->addTab(pageOf(algorithm), MethodNames::of(algorithm));
            pages->setCurrentIndex(algorithm == shown ? page : pages->currentIndex());
        }
    }
    tspStage_->setObjectName(u"tspStage"_s);
    tspStage_->setToolTip(
        tr("What orders the stops of each tour under Genetic, Ant colony, Tabu search and Savings"));
    tspStage_->addItem(tr("The algorithm's own"));
    for (const TspMethod method : tspMethods()) {
        tspStage_->addItem(MethodNames::of(method), static_cast<int>(method));
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                         QDialogButtonBox::RestoreDefaults);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 16, 16, 16);
    form->setSpacing(10);
    form->addRow(pages);
    form->addRow(tr("&TSP stage for Optimise:"), tspStage_);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { display({}); });
    display(options);
}

QWidget* ParametersDialog::pageOf(Algorithm algorithm) {
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setHorizontalSpacing(12);
    int row = 0;
    for (const Parameter& parameter : parameterList()) {
        if (parameter.algorithm != algorithm) {
            continue;
        }
        auto* field = new QDoubleSpinBox;
        field->setObjectName(QString::fromUtf8(parameter.key));
        field->setDecimals(parameter.whole() ? 0 : 4);
        field->setRange(parameter.least, parameter.most);
        field->setStepType(parameter.whole() ? QDoubleSpinBox::DefaultStepType
                                             : QDoubleSpinBox::AdaptiveDecimalStepType);
        field->setAlignment(Qt::AlignRight);
        auto* label = new QLabel(Format::text(parameter.label));
        label->setBuddy(field);
        const QString standard =
            (parameter.fromPaper ? tr("Default, as in the paper: %1") : tr("Default: %1"))
                .arg(Format::number(parameter.valueIn({})));
        auto* help = new QLabel(Format::text(parameter.help) + u' ' + standard);
        help->setProperty("tone", u"muted"_s);
        help->setWordWrap(true);
        help->setMinimumWidth(fontMetrics().averageCharWidth() * 72);
        grid->addWidget(label, row, 0);
        grid->addWidget(field, row, 1);
        grid->addWidget(help, row++, 2);
        fields_.emplace_back(&parameter, field);
    }
    grid->setRowStretch(row, 1);
    grid->setColumnStretch(2, 1);
    return page;
}

void ParametersDialog::display(const SolveOptions& options) {
    tspStage_->setCurrentIndex(options.tspStage ? tspStage_->findData(static_cast<int>(*options.tspStage))
                                                : 0);
    for (const auto& [parameter, field] : fields_) {
        field->setValue(parameter->valueIn(options.parameters));
    }
}

void ParametersDialog::readInto(SolveOptions& options) const {
    const QVariant stage = tspStage_->currentData();
    options.tspStage = stage.isValid() ? std::optional(static_cast<TspMethod>(stage.toInt())) : std::nullopt;
    for (const auto& [parameter, field] : fields_) {
        parameter->set(options.parameters, field->value());
    }
}

} // namespace tourwright::ui
