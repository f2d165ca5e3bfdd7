#include "exporting/printout.h"

#include "common/format.h"
#include "exporting/paper/sheet_parts.h"
#include "model/error.h"

#include <QBuffer>
#include <QDateTime>
#include <QPainter>
#include <QPdfWriter>
#include <QSettings>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr auto rememberedParts = std::to_array<std::pair<const char*, bool PrintOptions::*>>(
    {{"printing/overview", &PrintOptions::overview},
     {"printing/tourSheets", &PrintOptions::tourSheets},
     {"printing/loadingLists", &PrintOptions::loadingLists},
     {"printing/maps", &PrintOptions::maps}});
constexpr const char* letterKey = "printing/letter";

bool countryUsesLetter() {
    constexpr std::array countries{QLocale::UnitedStates, QLocale::Canada,   QLocale::Mexico,
                                   QLocale::Chile,        QLocale::Colombia, QLocale::Venezuela,
                                   QLocale::Philippines};
    return std::ranges::count(countries, QLocale().territory()) > 0;
}

void cancelIfAsked(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

} // namespace

PrintOptions PrintOptions::remembered() {
    const QSettings settings;
    PrintOptions options{settings.value(letterKey, countryUsesLetter()).toBool() ? QPageSize::Letter
                                                                                 : QPageSize::A4};
    for (const auto& [key, part] : rememberedParts) {
        options.*part = settings.value(key, true).toBool();
    }
    return options;
}

void PrintOptions::remember() const {
    QSettings settings;
    settings.setValue(letterKey, paper == QPageSize::Letter);
    for (const auto& [key, part] : rememberedParts) {
        settings.setValue(key, this->*part);
    }
}

Printout::Printout(const Dispatch& dispatch, std::shared_ptr<const BaseMap> base, const PrintOptions& options,
                   const std::stop_token& stop)
    : title_(Format::line(
          {tr("Tour sheets"), paper::words(dispatch.problem().name), paper::words(dispatch.problem().date)})),
      paper_(options.paper) {
    const paper::SheetMap map(dispatch, std::move(base));
    const paper::Edition edition{
        dispatch, size(), options.maps ? &map : nullptr,
        tr("Printed %1").arg(QLocale().toString(QDateTime::currentDateTime(), QLocale::ShortFormat))};
    const auto append = [&](std::vector<paper::Drawing> chapter) {
        cancelIfAsked(stop);
        firstPages_.insert(pageCount());
        std::ranges::move(chapter, std::back_inserter(pages_));
    };
    if (options.overview) {
        append(paper::overview(edition));
    }
    for (const Itinerary& tour : dispatch.itineraries()) {
        const bool isWanted = !options.vehicles || options.vehicles->contains(tour.vehicle.id);
        if (isWanted && options.tourSheets) {
            append(paper::tourSheet(edition, tour));
        }
        if (isWanted && options.loadingLists) {
            append(paper::loadingList(edition, tour));
        }
    }
}

void Printout::paintPage(QPainter& painter, int page) const {
    painter.setRenderHint(QPainter::Antialiasing);
    pages_[page].paint(painter);
}

void Printout::print(QPagedPaintDevice& device, bool onBothSides, const std::stop_token& stop) const {
    const auto refusal = [] {
        return FileError(
            Text("The printer did not take the pages. Check that it is there, or save them as PDF."));
    };
    QPainter painter;
    if (!painter.begin(&device)) {
        throw refusal();
    }
    const double scale = std::min(
        {device.width() / size().width(), device.height() / size().height(), device.logicalDpiX() / 72.0});
    const QPageRanges ranges = device.pageRanges();
    int sides = 0;
    const auto beginSide = [&] {
        if (sides++ > 0 && !device.newPage()) {
            throw refusal();
        }
    };
    for (int page = 0; page < pageCount(); ++page) {
        cancelIfAsked(stop);
        if (!ranges.isEmpty() && !ranges.contains(page + 1)) {
            continue;
        }
        if (onBothSides && sides % 2 == 1 && firstPages_.contains(page)) {
            beginSide();
        }
        beginSide();
        painter.setTransform(QTransform::fromScale(scale, scale));
        paintPage(painter, page);
    }
    if (!painter.end()) {
        throw refusal();
    }
}

std::string Printout::toPdf(const std::stop_token& stop) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({paper_, QPageLayout::Portrait, QMarginsF()});
    writer.setTitle(title_);
    writer.setCreator(QCoreApplication::applicationName());
    print(writer, false, stop);
    return buffer.data().toStdString();
}

} // namespace tourwright::ui
