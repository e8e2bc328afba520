#include "core/io/data/dialect.h"

#include "core/model/errors.h"
#include "core/model/number_text.h"

#include <algorithm>
#include <map>

namespace bondline::data {
namespace {

constexpr std::size_t sampledLines = 3000;
constexpr std::size_t mostColumns = 1000;

struct Trial {
    RowForm form;
    /// Rows with two numbers score; each cell of text in them costs a little.
    double score = 0;
    std::optional<std::pair<std::size_t, std::string_view>> groupable; ///< The first number like 1,234.
    bool hasSureComma = false;
};

/// Notes whether a number shows its comma to be a decimal mark.
void weighComma(Trial& trial, std::string_view cell, std::size_t lineNumber) {
    if (cell.find(',') == std::string_view::npos)
        return;
    if (!couldBeGrouped(cell, ','))
        trial.hasSureComma = true;
    else if (!trial.groupable)
        trial.groupable = {lineNumber, cell};
}

Trial tryDialect(const std::vector<Line>& sample, const Dialect& dialect) {
    Trial trial;
    trial.form.dialect = dialect;
    std::map<std::size_t, std::size_t> rowsByWidth;
    std::vector<std::size_t> labelCounts;
    std::size_t rows = 0;
    std::vector<std::string_view> cells;
    for (const Line& line : sample) {
        splitCells(line.text, dialect.separator, cells);
        std::vector<std::size_t> labels;
        std::size_t numbers = 0;
        for (std::size_t i = 0; i < std::min(cells.size(), mostColumns + 1); ++i) {
            const CellKind kind = readCell(cells[i], dialect).kind;
            if (kind == CellKind::Text)
                labels.push_back(i);
            if (kind == CellKind::Number) {
                ++numbers;
                weighComma(trial, cells[i], line.number);
            }
        }
        if (numbers < 2)
            continue;
        ++rows;
        ++rowsByWidth[cells.size()];
        trial.score += 1 / (1 + 0.5 * static_cast<double>(labels.size()));
        labelCounts.resize(mostColumns + 1);
        for (const std::size_t column : labels)
            ++labelCounts[column];
    }
    if (rows > 0)
        trial.form.cellCount =
            std::ranges::max_element(rowsByWidth, {}, [](const auto& entry) { return entry.second; })->first;
    for (const std::size_t count : labelCounts)
        trial.form.isLabelColumn.push_back(2 * count > rows);
    return trial;
}

} // namespace

std::vector<Line> splitLines(std::string_view text) {
    std::vector<Line> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const auto end = static_cast<std::size_t>(
            std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }) - text.begin());
        const std::string_view line = text.substr(0, end);
        text.remove_prefix(std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1)));
        const std::size_t first = line.find_first_not_of(" \t,;\"\x1a");
        if (first == std::string_view::npos)
            continue;
        const std::string_view content = trimmed(line);
        const bool comment = content.find_first_of("%#!") == 0 && !content.starts_with("#N/A");
        lines.push_back({comment ? content.substr(1) : line, number, comment});
    }
    return lines;
}

RowForm detectRowForm(std::span<const Line> lines, std::optional<char> decimal) {
    std::vector<Line> sample;
    for (std::size_t i = 0; i < lines.size();
         i += i < sampledLines / 2 ? 1 : 1 + 2 * lines.size() / sampledLines)
        if (!lines[i].isComment)
            sample.push_back(lines[i]);

    Trial best;
    // In a tie the earlier one wins. Tabs come before blanks, as they keep empty cells in their places.
    for (const char separator : {'\t', ';', ',', '|', ' '})
        for (const char mark : {'.', ','})
            if (decimal.value_or(mark) == mark)
                if (Trial trial = tryDialect(sample, {separator, mark, decimal.has_value()});
                    trial.score > best.score)
                    best = std::move(trial);
    if (best.score == 0)
        throw InputError("", "has no row with two numbers; it needs a column of x and a column of values");
    if (best.form.cellCount > mostColumns)
        throw InputError("", "has more than " + std::to_string(mostColumns) +
                                 " columns; put each point on its own line");

    // Files with semicolons come from places that write decimal commas.
    const Dialect& dialect = best.form.dialect;
    if (!decimal && dialect.decimal == ',' && dialect.separator != ';' && best.groupable &&
        !best.hasSureComma)
        throw InputError(
            "line " + std::to_string(best.groupable->first),
            "the comma in \"" + std::string(best.groupable->second) +
                "\" could mark decimals or thousands; say whether the decimal mark is a comma or a point");
    return best.form;
}

} // namespace bondline::data
