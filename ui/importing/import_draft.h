#pragma once

#include "document/records.h"
#include "document/worker.h"
#include "importing/remembered_layouts.h"

namespace tourwright::ui {

/// An import that is not made yet: a workbook, the planner's corrections, and what would come of them. After
/// each change that is worked out anew, off the GUI thread.
class ImportDraft : public QObject {
    Q_OBJECT

public:
    /// Throws an Error.
    using Reader = std::function<sheets::Workbook(const sheets::TextFormat&)>;

    struct Preview {
        std::shared_ptr<const sheets::Workbook> workbook;
        /// The problem as it would be. Null if there is a failure.
        std::shared_ptr<const Records> records;
        /// By sheet. Absent for one that is left out.
        std::vector<std::optional<importing::Report>> reports;
        QString failure;

        std::size_t sum(const std::function<std::size_t(const importing::Report&)>& count) const;
    };

    /// With a `kind`, the sheet most like it is taken. Otherwise the headers tell what each sheet holds.
    ImportDraft(Reader reader, std::optional<RecordKind> kind, std::shared_ptr<const Records> base);

    const Preview& preview() const { return preview_; }
    /// The preview lags behind.
    bool isBusy() const { return worker_.isBusy(); }

    const SheetLayout& layoutOf(std::size_t sheet) const { return layouts_.at(sheet); }
    bool wasRecalled(std::size_t sheet) const { return recalled_.at(sheet); }
    const sheets::TextFormat& format() const { return format_; }

    void setLayout(std::size_t sheet, SheetLayout layout);
    /// Reads the file again, and drops all corrections.
    void setFormat(sheets::TextFormat format);
    void setBase(std::shared_ptr<const Records> base);
    /// Keeps the corrections for other files with these headers.
    void remember() const;

signals:
    /// The workbook has been read, and its sheets may be others.
    void read();
    void changed();

private:
    void readWorkbook();
    void workOut();

    Reader reader_;
    std::optional<RecordKind> kind_;
    std::shared_ptr<const Records> base_;
    sheets::TextFormat format_;
    std::vector<SheetLayout> layouts_;
    std::vector<SheetLayout> firstLayouts_;
    std::vector<bool> recalled_;
    Preview preview_;
    bool isReading_ = false;
    Worker worker_;
};

} // namespace tourwright::ui
