#include "core/io/data/column_names.h"

#include "core/model/number_text.h"

#include <algorithm>

namespace bondline::data {
namespace {

using Names = std::vector<std::string>;

/// Splits at `separator` outside brackets, where COMSOL's names have commas and spaces of their own.
Names splitOutsideBrackets(std::string_view line, std::string_view separator) {
    Names names(1);
    int depth = 0;
    for (line = trimmed(line); !line.empty();) {
        // A unit in brackets belongs to the name before it.
        const bool beforeUnit = separator == " " && line.substr(1).find_first_of("([") == 0;
        if (depth == 0 && line.starts_with(separator) && !beforeUnit) {
            names.emplace_back();
            line = trimmed(line.substr(separator.size()));
            continue;
        }
        depth += line[0] == '(' || line[0] == '[' ? 1 : 0;
        depth -= depth > 0 && (line[0] == ')' || line[0] == ']') ? 1 : 0;
        names.back() += line[0];
        line.remove_prefix(1);
    }
    return names;
}

Names namesOnLine(std::string_view line, char separator, std::size_t count) {
    std::vector<std::string_view> cells;
    splitCells(line, separator, cells);
    // Rows may end in a separator that the header lacks, or the other way round.
    while (separator != ' ' && cells.size() > count && cells.back().empty())
        cells.pop_back();
    const Names plain(cells.begin(), cells.end());
    const Names wide = splitOutsideBrackets(line, "  ");
    for (const Names& names :
         {separator == ' ' ? wide : plain, plain, splitOutsideBrackets(line, {&separator, 1}), wide})
        if (names.size() == count)
            return names;
    return {};
}

bool isUnitRow(const Names& names) {
    return std::ranges::all_of(
        names, [](const std::string& name) { return name.empty() || name.find_first_of("([") == 0; });
}

} // namespace

std::vector<std::string> columnNames(std::span<const Line> above, char separator, std::size_t count) {
    Names units;
    for (std::size_t back = 1; back <= std::min<std::size_t>(3, above.size()); ++back) {
        const std::string_view line = above[above.size() - back].text;
        if (line.find_first_not_of(" \t-=_*,;|") == std::string_view::npos)
            continue;
        Names names = namesOnLine(line, separator, count);
        if (!names.empty() && units.empty() && isUnitRow(names)) {
            units = names;
            continue;
        }
        for (std::size_t i = 0; i < std::min(names.size(), units.size()); ++i)
            names[i] += units[i].empty() ? "" : " " + units[i];
        return names;
    }
    return {};
}

} // namespace bondline::data
