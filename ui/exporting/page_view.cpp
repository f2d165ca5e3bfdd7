#include "exporting/page_view.h"

#include "common/theme.h"
#include "exporting/printout.h"

#include <QPainter>
#include <QScrollBar>

namespace tourwright::ui {
namespace {

constexpr int pageGap = 16;

} // namespace

PageView::PageView() {
    setAccessibleName(tr("Print preview"));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this,
            [this] { emit pageReached(pageAt(viewport()->height() / 2) + 1); });
}

void PageView::setPrintout(std::shared_ptr<const Printout> printout, const Hint& hint) {
    painter_.abandon();
    printout_ = std::move(printout);
    hint_ = hint;
    images_.clear();
    verticalScrollBar()->setValue(0);
    arrange();
    emit pageReached(1);
}

void PageView::showWholePages(bool whole) {
    const int page = pageAt(viewport()->height() / 2);
    wholePages_ = whole;
    arrange();
    verticalScrollBar()->setValue(page * (pageSize().height() + pageGap));
}

int PageView::pageCount() const {
    return printout_ ? printout_->pageCount() : 0;
}

QSize PageView::pageSize() const {
    constexpr int widest = 1000;
    const QSize room = (viewport()->size() - QSize(2 * pageGap, 2 * pageGap)).expandedTo({50, 50});
    const QSizeF bounds(std::min(room.width(), widest), wholePages_ ? room.height() : 2 * widest);
    return printout_ ? printout_->size().scaled(bounds, Qt::KeepAspectRatio).toSize() : room;
}

QRect PageView::rectOf(int page) const {
    const QSize size = pageSize();
    return {QPoint((viewport()->width() - size.width()) / 2,
                   pageGap + page * (size.height() + pageGap) - verticalScrollBar()->value()),
            size};
}

int PageView::pageAt(int y) const {
    return std::min((y + verticalScrollBar()->value()) / (pageSize().height() + pageGap),
                    std::max(pageCount() - 1, 0));
}

void PageView::arrange() {
    const int step = pageSize().height() + pageGap;
    verticalScrollBar()->setRange(0, pageCount() * step + pageGap - viewport()->height());
    verticalScrollBar()->setPageStep(std::min(step, viewport()->height()));
    viewport()->update();
}

void PageView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PageView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colours().border);
    if (pageCount() == 0) {
        paintHint(painter, viewport()->rect(), hint_);
        return;
    }
    for (int page = pageAt(0); page <= pageAt(viewport()->height()); ++page) {
        painter.fillRect(rectOf(page).adjusted(-1, -1, 1, 2), withAlpha(Qt::black, 0.2F));
        painter.fillRect(rectOf(page), Qt::white);
        if (const auto image = images_.find(page); image != images_.end()) {
            painter.drawImage(rectOf(page), image->second);
        }
    }
    drawMissingPage();
}

std::optional<int> PageView::missingPage() const {
    for (int page = pageAt(0); page < pageCount() && page <= pageAt(viewport()->height()); ++page) {
        if (!images_.contains(page) || images_.at(page).size() != pageSize() * devicePixelRatio()) {
            return page;
        }
    }
    return std::nullopt;
}

void PageView::drawMissingPage() {
    const auto missing = missingPage();
    if (!missing || painter_.isBusy()) {
        return;
    }
    painter_.start([this, printout = printout_, page = *missing,
                    size = pageSize() * devicePixelRatio()](const std::stop_token&) {
        QImage image(size, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.scale(size.width() / printout->size().width(), size.width() / printout->size().width());
        printout->paintPage(painter, page);
        painter.end();
        return [this, page, image] {
            constexpr int keptAround = 3;
            std::erase_if(images_, [&](const auto& kept) {
                return kept.first < pageAt(0) - keptAround ||
                       kept.first > pageAt(viewport()->height()) + keptAround;
            });
            images_[page] = image;
            viewport()->update();
        };
    });
}

} // namespace tourwright::ui
