#include "details/details_panel.h"

#include "common/theme.h"
#include "details/facts.h"
#include "details/record_form.h"
#include "document/document.h"
#include "tables/column_edits.h"

#include <QApplication>
#include <QBoxLayout>
#include <QPainter>
#include <QScrollBar>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>
#include <QTextBrowser>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr int factsTab = 0;
constexpr int formTab = 1;

template <class Record>
QString linkTo(const Records& records, const Id<Record>& id) {
    return u"<a href='record:%1/%2' style='text-decoration:none; color:%3'>%4</a>"_s.arg(
        QString::number(static_cast<int>(kindOf<Record>)),
        QString::fromLatin1(QByteArray::fromStdString(id.text()).toHex()), colours().accent.name(),
        records.labelOf(id).toHtmlEscaped());
}

QStringList linksOfTour(const ShownPlan& shown, int index) {
    const Tour& tour = shown.tour(index);
    QStringList links{linkTo(shown.records(), tour.vehicle)};
    if (tour.trailer) {
        links << linkTo(shown.records(), *tour.trailer);
    }
    for (const DriverId& driver : tour.drivers) {
        links << linkTo(shown.records(), driver);
    }
    return links;
}

/// Empty if the record has no part in the plan.
QString planFacts(const ShownPlan& shown, RecordKind kind, const std::string& id, int labelWidth) {
    QStringList sections;
    QStringList links;
    if (const Order* order = kind == RecordKind::Order ? shown.records().find(OrderId(id)) : nullptr) {
        links << linkTo(shown.records(), order->id);
        for (const StopRef at : shown.stopsOf(order->id)) {
            sections << Describe::stop(shown, at).html(labelWidth);
            links << linkTo(shown.records(), shown.optionOf(at)->location);
        }
        if (shown.unassignedRow(order->id)) {
            sections << Describe::order(shown, *order).html(labelWidth);
        }
    } else if (const auto tour = shown.tourOf(kind, id)) {
        sections << Describe::tour(shown, *tour).html(labelWidth);
        links = linksOfTour(shown, *tour);
    }
    if (!sections.isEmpty()) {
        links.removeDuplicates();
        sections << DetailsPanel::tr("Edit %1").arg(links.join(u" · "));
    }
    return sections.join(u"<div style='font-size:6px'>&nbsp;</div>"_s);
}

} // namespace

DetailsPanel::DetailsPanel(Document& document, Selection& selection)
    : document_(document),
      selection_(selection),
      tabs_(new QTabBar),
      pages_(new QStackedWidget),
      facts_(new QTextBrowser) {
    tabs_->setAccessibleName(tr("Details"));
    tabs_->setElideMode(Qt::ElideRight);
    tabs_->setUsesScrollButtons(false);
    tabs_->addTab(tr("In the plan"));
    tabs_->addTab({});
    facts_->setFrameShape(QFrame::NoFrame);
    facts_->setAccessibleName(tr("In the plan"));
    facts_->setOpenLinks(false);
    facts_->document()->setDocumentMargin(10);
    pages_->addWidget(facts_);
    pages_->addWidget(new RecordForm(document, selection));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tabs_);
    layout->addWidget(pages_);

    connect(tabs_, &QTabBar::currentChanged, this, [this](int tab) {
        prefersForm_ = pickedForEditing_ = tab == formTab;
        pages_->setCurrentIndex(tab);
    });
    connect(facts_, &QTextBrowser::anchorClicked, this, &DetailsPanel::followLink);
    connect(&document, &Document::shownChanged, this, &DetailsPanel::refresh);
    connect(&document, &Document::recordsChanged, this, &DetailsPanel::refresh);
    connect(&selection, &Selection::changed, this, &DetailsPanel::followSelection);
    refresh();
}

void DetailsPanel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), colours().surface);
    if (pages_->isHidden()) {
        paintHint(painter, rect(), {tr("Nothing selected"), tr("Pick a tour, a stop or a row.")});
    }
}

void DetailsPanel::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void DetailsPanel::followSelection() {
    for (const QWidget* source = QApplication::focusWidget(); source != this;
         source = source->parentWidget()) {
        if (source == nullptr || qobject_cast<const QTableView*>(source) != nullptr) {
            pickedForEditing_ = source != nullptr;
            break;
        }
    }
    refresh();
    facts_->verticalScrollBar()->setValue(0);
}

void DetailsPanel::followLink(const QUrl& link) {
    selection_.click(static_cast<RecordKind>(link.path().section(u'/', 0, 0).toInt()),
                     QByteArray::fromHex(link.path().section(u'/', 1).toLatin1()).toStdString());
    pickedForEditing_ = true;
    refresh();
}

void DetailsPanel::refresh() {
    const Records& records = *document_.records();
    const std::vector<int> rows = rowsOf(records, selection_.kind(), selection_.ids());
    const QString html = rows.size() == 1 ? planFacts(*document_.shown(), selection_.kind(),
                                                      records.entries(selection_.kind())[rows.front()].id,
                                                      11 * fontMetrics().height() / 2)
                                          : QString();
    if (html != html_) {
        const int position = facts_->verticalScrollBar()->value();
        html_ = html;
        facts_->setHtml(html);
        facts_->verticalScrollBar()->setValue(position);
    }
    // A plan that arrives must not take the form away from under the planner's hands.
    pickedForEditing_ = pickedForEditing_ || (html.isEmpty() && !rows.empty());
    const QSignalBlocker blocker(tabs_);
    const std::array titles{tr("Edit the order"), tr("Edit the vehicle"), tr("Edit the driver"),
                            tr("Edit the trailer"), tr("Edit the location")};
    tabs_->setTabText(formTab,
                      rows.size() == 1
                          ? titles[static_cast<std::size_t>(selection_.kind())]
                          : tr("Edit %1").arg(ColumnEdits::subjectOf(records, selection_.kind(), rows)));
    tabs_->setTabEnabled(factsTab, !html.isEmpty());
    tabs_->setCurrentIndex(prefersForm_ || pickedForEditing_ ? formTab : factsTab);
    pages_->setCurrentIndex(tabs_->currentIndex());
    tabs_->setVisible(!rows.empty());
    pages_->setVisible(!rows.empty());
    update();
}

} // namespace tourwright::ui
