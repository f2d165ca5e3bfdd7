// Times an import from the file to the stored project, for CSV and xlsx of growing size.

#include "importing/import.h"
#include "sheets/writing.h"
#include "store/project_file.h"
#include "support/scratch_folder.h"

#include <chrono>
#include <cstdio>

namespace tourwright {
namespace {

sheets::Table inventedOrders(int count) {
    sheets::Table table{"Orders",
                        {"Order no.", "Customer", "Street", "Postcode", "Town", "Latitude", "Longitude",
                         "Window", "Service (min)", "Weight (kg)", "Pallets", "Notes"}};
    std::minstd_rand random;
    const auto upTo = [&](unsigned most) { return static_cast<double>(random() % most); };
    for (int row = 0; row < count; ++row) {
        const std::string number = std::to_string(row);
        table.rows.push_back({"A" + number, "Customer " + number, "Musterweg " + number, "01067",
                              "Beispielstadt", 48 + upTo(100'000) / 1e5, 9 + upTo(100'000) / 1e5,
                              "8:00-12:00", 5 + upTo(20), upTo(9000) / 10, upTo(4), "Ring twice"});
    }
    return table;
}

void timeImport(const char* name, int rows, const std::string& bytes) {
    using Clock = std::chrono::steady_clock;
    const ScratchFolder folder;
    const std::filesystem::path file = folder.write(name, bytes);
    const Clock::time_point began = Clock::now();
    const auto elapsed = [began] { return std::chrono::duration<double>(Clock::now() - began).count(); };
    const sheets::Workbook workbook = sheets::readWorkbook(file);
    const double read = elapsed();
    Problem day =
        importing::importSheets({}, std::array{importing::SheetJob{workbook.sheets.data()}}).problem;
    const double merged = elapsed();
    const ProjectFile project = ProjectFile::create(folder / "day.tourdb", {std::move(day)});
    const double all = elapsed();
    std::printf("%-12s %7d rows, %7zu orders: %5.2f s (read %.2f, merge %.2f, store %.2f)\n", name, rows,
                project.project().problem.orders.size(), all, read, merged - read, all - merged);
}

} // namespace
} // namespace tourwright

int main() try {
    for (const int rows : {10'000, 100'000}) {
        const std::array tables{tourwright::inventedOrders(rows)};
        tourwright::timeImport("orders.csv", rows, tourwright::sheets::toCsv(tables.front()));
        tourwright::timeImport("orders.xlsx", rows, tourwright::sheets::toXlsx(tables));
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
