#include "core/io/data/curve.h"

#include "core/model/errors.h"
#include "core/model/fields.h"
#include "core/model/quantity_text.h"

#include <QRegularExpression>

#include <numeric>

namespace bondline::data {
namespace {

bool isNamed(const Column& column, const QString& pattern) {
    const QRegularExpression whole("^(" + pattern + R"()\s*([\[(].*)?$)",
                                   QRegularExpression::CaseInsensitiveOption);
    return whole.match(QString::fromStdString(column.name)).hasMatch();
}

bool varies(const Column& column) {
    const auto first = std::ranges::find_if(column.values, [](double value) { return !std::isnan(value); });
    return std::any_of(first, column.values.end(),
                       [&](double value) { return value < *first || value > *first; });
}

std::string columnList(const Table& table) {
    std::string list;
    for (std::size_t i = 0; i < std::min<std::size_t>(table.columns.size(), 30); ++i)
        list += (i == 0 ? "" : ", ") + table.describe(i);
    return list;
}

} // namespace

ColumnPair evidentColumns(const Table& table, const std::string& wanted) {
    std::vector<std::size_t> candidates;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const Column& column = table.columns[i];
        const bool isIndex =
            isNamed(column, R"((node|index|row|point|id|no\.?|nr\.?|#)([ _]?(id|number|label))?)");
        if (!isIndex && (table.columns.size() == 2 || varies(column)))
            candidates.push_back(i);
    }
    const auto takeOnly = [&](const QString& pattern) -> std::optional<std::size_t> {
        const auto matches = [&](std::size_t i) { return isNamed(table.columns[i], pattern); };
        if (std::ranges::count_if(candidates, matches) != 1)
            return std::nullopt;
        const std::size_t found = *std::ranges::find_if(candidates, matches);
        std::erase(candidates, found);
        return found;
    };
    std::optional<std::size_t> x = takeOnly("x|x1|x₁|x/l|x[-_ ]?(coord(inate)?|location)|points[:_ ]0");
    std::optional<std::size_t> value = takeOnly(QRegularExpression::escape(QString::fromStdString(wanted)));
    if (candidates.size() + (x ? 1 : 0) + (value ? 1 : 0) == 2 || (x && value))
        return {x ? *x : candidates.front(), value ? *value : candidates.back()};
    throw InputError("", "it is not clear which columns hold x and the values; choose two of " +
                             columnList(table));
}

double unitFactor(const std::string& columnName, Dimension dimension, UnitSystem units) {
    static const QRegularExpression bracketed(R"(\s[\[(]([^\[\]()]+)[\])]$|\[([^\[\]]+)\]$)");
    const QRegularExpressionMatch match = bracketed.match(QString::fromStdString(columnName));
    try {
        return parseQuantity("1 " + (match.captured(1) + match.captured(2)).toStdString(), dimension, units);
    } catch (const InputError&) {
        return 1; // Brackets hold many things besides units.
    }
}

void Points::sortByX() {
    if (std::ranges::is_sorted(x))
        return;
    std::vector<std::size_t> order(x.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return x[i]; });
    for (std::vector<double>* column : {&x, &value}) {
        const std::vector<double> unsorted = *column;
        std::ranges::transform(order, column->begin(), [&](std::size_t i) { return unsorted[i]; });
    }
}

std::string Points::skippedNote() const {
    if (skippedLines.empty())
        return {};
    constexpr std::size_t listed = 5;
    const bool one = skippedLines.size() == 1;
    std::string note = "Skipped " + std::to_string(skippedLines.size()) + (one ? " row" : " rows") +
                       " without both numbers: " + (one ? "line " : "lines ");
    for (std::size_t i = 0; i < std::min(listed, skippedLines.size()); ++i)
        note += (i == 0 ? "" : ", ") + std::to_string(skippedLines[i]);
    return note + (skippedLines.size() > listed ? " and more." : ".");
}

Points pointsOf(const Table& table, ColumnPair columns, double xFactor, double valueFactor) {
    if (std::max(columns.x, columns.value) >= table.columns.size())
        throw InputError("", "there is no column " + std::to_string(std::max(columns.x, columns.value) + 1) +
                                 "; the columns are " + columnList(table));
    Points points{{}, table.unreadLines};
    for (std::size_t row = 0; row < table.lineNumbers.size(); ++row) {
        const double x = table.columns[columns.x].values[row] * xFactor;
        const double value = table.columns[columns.value].values[row] * valueFactor;
        if (std::abs(x) <= largestNumber && std::abs(value) <= largestNumber) {
            points.x.push_back(x);
            points.value.push_back(value);
        } else {
            points.skippedLines.push_back(table.lineNumbers[row]);
        }
    }
    if (points.x.empty())
        throw InputError("", "no row has numbers in both column " + table.describe(columns.x) +
                                 " and column " + table.describe(columns.value));
    std::ranges::sort(points.skippedLines);
    return points;
}

} // namespace bondline::data
