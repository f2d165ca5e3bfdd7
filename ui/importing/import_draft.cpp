#include "importing/import_draft.h"

namespace tourwright::ui {

std::size_t
ImportDraft::Preview::sum(const std::function<std::size_t(const importing::Report&)>& count) const {
    std::size_t total = 0;
    for (const auto& report : reports) {
        total += report ? count(*report) : 0;
    }
    return total;
}

ImportDraft::ImportDraft(Reader reader, std::optional<RecordKind> kind, std::shared_ptr<const Records> base)
    : reader_(std::move(reader)), kind_(kind), base_(std::move(base)) {
    connect(&worker_, &Worker::failed, this, [this](const QString& why) {
        isReading_ = false;
        preview_ = {.workbook = preview_.workbook, .failure = why};
        emit changed();
    });
    readWorkbook();
}

void ImportDraft::setLayout(std::size_t sheet, SheetLayout layout) {
    if (layout != layouts_.at(sheet)) {
        layouts_[sheet] = std::move(layout);
        workOut();
    }
}

void ImportDraft::setFormat(sheets::TextFormat format) {
    format_ = std::move(format);
    readWorkbook();
    emit changed();
}

void ImportDraft::setBase(std::shared_ptr<const Records> base) {
    base_ = std::move(base);
    workOut();
}

void ImportDraft::remember() const {
    for (std::size_t sheet = 0; sheet < layouts_.size(); ++sheet) {
        if (layouts_[sheet] != firstLayouts_[sheet]) {
            rememberLayout(preview_.workbook->sheets[sheet], layouts_[sheet]);
        }
    }
}

void ImportDraft::readWorkbook() {
    isReading_ = true;
    worker_.start([this, reader = reader_, format = format_, kind = kind_](const std::stop_token&) {
        const auto workbook = std::make_shared<const sheets::Workbook>(reader(format));
        std::vector<std::optional<RecordKind>> kinds(workbook->sheets.size());
        if (kind) {
            kinds[importing::sheetFor(*kind, *workbook)] = kind;
        } else {
            kinds = importing::kindsOfSheets(*workbook);
        }
        std::vector<SheetLayout> layouts;
        std::vector<bool> recalled;
        for (const sheets::Sheet& sheet : workbook->sheets) {
            const SheetLayout guess{kinds[layouts.size()]};
            const std::optional<SheetLayout> known = recallLayout(sheet);
            // Of several sheets with one header, such as the days of a week, only one is meant.
            const bool fits = known && guess.kind && known->kind && (!kind || known->kind == kind);
            layouts.push_back(fits ? *known : guess);
            recalled.push_back(fits);
        }
        return [this, workbook, layouts, recalled] {
            isReading_ = false;
            preview_ = {.workbook = workbook};
            layouts_ = firstLayouts_ = layouts;
            recalled_ = recalled;
            emit read();
            workOut();
        };
    });
}

void ImportDraft::workOut() {
    if (isReading_ || !preview_.workbook) {
        return;
    }
    worker_.start(
        [this, workbook = preview_.workbook, layouts = layouts_, base = base_](const std::stop_token& stop) {
            std::vector<importing::SheetJob> jobs;
            for (std::size_t sheet = 0; sheet < layouts.size(); ++sheet) {
                if (layouts[sheet].kind) {
                    jobs.push_back({&workbook->sheets[sheet], *layouts[sheet].kind, layouts[sheet].choices});
                }
            }
            importing::Outcome outcome = importing::importSheets(base->problem(), jobs, stop);
            Preview preview{workbook, std::make_shared<const Records>(std::move(outcome.problem))};
            auto report = outcome.reports.begin();
            for (const SheetLayout& layout : layouts) {
                preview.reports.push_back(layout.kind ? std::optional(std::move(*report++)) : std::nullopt);
            }
            return [this, preview = std::move(preview)] {
                preview_ = preview;
                emit changed();
            };
        });
    emit changed();
}

} // namespace tourwright::ui
