#include "core/io/data/curve.h"
#include "core/model/errors.h"

using namespace bondline;

/// A file is refused with a message, or each of its rows is either a finite point or counted as skipped.
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    try {
        const data::Table table = data::parseTable({bytes, static_cast<qsizetype>(size)});
        data::Points points =
            data::pointsOf(table, size % 2 == 0 ? data::ColumnPair{} : data::evidentColumns(table, "t2"),
                           data::unitFactor(table.columns.at(0).name, Dimension::Length, UnitSystem::Metres));
        points.sortByX();
        if (points.x.size() + points.skippedLines.size() !=
                table.lineNumbers.size() + table.unreadLines.size() ||
            !std::ranges::all_of(points.value, [](double value) { return std::isfinite(value); }))
            std::abort();
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
