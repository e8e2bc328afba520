#include "core/io/data/table.h"

#include "core/io/data/column_names.h"
#include "core/io/files.h"
#include "core/io/text_decoding.h"
#include "core/model/errors.h"

#include <cmath>

namespace bondline::data {
namespace {

constexpr std::size_t mostCells = 100'000'000;

QByteArray plainText(const QByteArray& bytes) {
    if (bytes.size() > largestDataMegabytes << 20)
        throw InputError("", "is larger than the limit of " + std::to_string(largestDataMegabytes) + " MB");
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw InputError(
            "", "is a workbook or an archive; save the sheet as CSV or text, or copy and paste its cells");
    QByteArray text = toUtf8(bytes, LegacyText::ReadAsWindows1252);
    if (text.first(std::min<qsizetype>(text.size(), 1000)).contains('\0'))
        throw InputError("", "is not a text file");
    for (const char* minus : {"\u2212", "\u2013"})
        text.replace(minus, "-");
    for (const char* space : {"\u00A0", "\u202F", "\u2009"})
        text.replace(space, " ");
    return text.replace("\uFEFF", "").replace("\u200B", "");
}

class TableBuilder {
public:
    TableBuilder(std::span<const Line> lines, RowForm form) : lines_(lines), form_(std::move(form)) {}

    Table build() {
        std::size_t textStart = 0;
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            if (lines_[i].isComment || !readRow(lines_[i]))
                continue;
            if (i > textStart || table_.lineNumbers.empty())
                takeText(lines_.subspan(textStart, i - textStart));
            appendRow(lines_[i].number);
            textStart = i + 1;
        }
        noteUnread(lines_.subspan(textStart));
        if (table_.lineNumbers.empty())
            throw InputError("", "has no regular rows of numbers");
        for (Column& column : table_.columns)
            column.values.resize(table_.lineNumbers.size(), std::nan(""));
        checkSplitNumbers();
        return std::move(table_);
    }

private:
    /// Fills `row_`, unless the line is no row of numbers.
    bool readRow(const Line& line) {
        splitCells(line.text, form_.dialect.separator, cells_);
        // Between blanks, nothing shows which cell is the missing one.
        if (form_.dialect.separator == ' ' && cells_.size() != form_.cellCount)
            return false;
        row_.assign(std::min(cells_.size(), form_.isLabelColumn.size()), std::nan(""));
        bool hasNumber = false;
        for (std::size_t i = 0; i < row_.size(); ++i) {
            const Cell cell = readCell(cells_[i], form_.dialect);
            if (cell.kind == CellKind::Text) {
                rejectOtherDecimalMark(cells_[i], line);
                if (!form_.isLabelColumn[i] && i < form_.cellCount)
                    return false;
            } else if (cell.kind == CellKind::Number) {
                row_[i] = cell.value;
                hasNumber = true;
                allWhole_ = allWhole_ && cells_[i].find_first_of(".,") == std::string_view::npos;
            }
        }
        while (!row_.empty() && cells_[row_.size() - 1].empty())
            row_.pop_back();
        // Above the data, a lone number is a count or a title.
        const bool lone =
            std::ranges::count_if(cells_, [](std::string_view cell) { return !cell.empty(); }) < 2;
        return hasNumber && !(lone && table_.lineNumbers.empty());
    }

    void rejectOtherDecimalMark(std::string_view cell, const Line& line) const {
        const Dialect other{form_.dialect.separator, form_.dialect.decimal == '.' ? ',' : '.'};
        const auto isNumeric = [&](std::string_view text) {
            return readCell(text, other).kind != CellKind::Text ||
                   readCell(text, form_.dialect).kind != CellKind::Text;
        };
        if (readCell(cell, other).kind == CellKind::Number && cells_.size() > 1 &&
            std::ranges::all_of(cells_, isNumeric))
            throw InputError("line " + std::to_string(line.number),
                             "\"" + std::string(cell) + "\" does not fit the decimal " +
                                 (other.decimal == '.' ? "comma" : "point") +
                                 " of the other numbers; use one decimal mark, or say which it is");
    }

    /// Lines of text above a row: the header, the same header again, that of a new block, or just clutter.
    void takeText(std::span<const Line> text) {
        // A spoilt first row is no header, and has to be counted like any other.
        std::size_t spoilt = 0;
        while (spoilt < text.size() && resemblesRow(text[text.size() - 1 - spoilt]))
            ++spoilt;
        noteUnread(text.last(spoilt));
        text = text.first(text.size() - spoilt);

        const char separator = form_.dialect.separator;
        std::vector<std::string> names = columnNames(text, separator, std::max(row_.size(), form_.cellCount));
        if (names.empty())
            names = columnNames(text, separator, row_.size());
        if (table_.lineNumbers.empty()) {
            narrowHeader_ = names.empty() && !text.empty() && !columnNames(text, separator, 2).empty();
            startBlock(names);
        } else if (names.empty() || blockNames_.empty() || names.front() != blockNames_.front()) {
            noteUnread(text);
        } else if (names != blockNames_) {
            startBlock(names);
        }
    }

    [[nodiscard]] bool resemblesRow(const Line& line) const {
        std::vector<std::string_view> cells;
        splitCells(line.text, form_.dialect.separator, cells);
        const auto numbers =
            static_cast<std::size_t>(std::ranges::count_if(cells, [&](std::string_view cell) {
                return readCell(cell, form_.dialect).kind != CellKind::Text && !cell.empty();
            }));
        return !line.isComment && cells.size() > 1 && cells.size() <= form_.cellCount + 1 &&
               2 * numbers >= cells.size();
    }

    void startBlock(const std::vector<std::string>& names) {
        blockNames_ = names;
        const auto known = std::ranges::search(table_.columns, names, {}, &Column::name);
        blockStart_ = known.empty() ? table_.columns.size()
                                    : static_cast<std::size_t>(known.begin() - table_.columns.begin());
        if (known.empty())
            for (const std::string& name : names)
                table_.columns.push_back({name, {}});
    }

    void noteUnread(std::span<const Line> text) {
        for (const Line& line : text)
            if (!line.isComment)
                table_.unreadLines.push_back(line.number);
    }

    void appendRow(std::size_t lineNumber) {
        table_.columns.resize(std::max(table_.columns.size(), blockStart_ + row_.size()));
        if (table_.columns.size() * table_.lineNumbers.size() > mostCells)
            throw InputError("", "holds more than the limit of " + std::to_string(mostCells) + " cells");
        for (std::size_t i = 0; i < row_.size(); ++i) {
            std::vector<double>& values = table_.columns[blockStart_ + i].values;
            values.resize(table_.lineNumbers.size(), std::nan(""));
            values.push_back(row_[i]);
        }
        table_.lineNumbers.push_back(lineNumber);
    }

    /// Decimal commas between comma-separated cells leave too many columns, all of whole numbers.
    void checkSplitNumbers() const {
        const bool named = !table_.columns.back().name.empty();
        if (form_.dialect.separator == ',' && allWhole_ && !named && table_.columns.size() > 2 &&
            (narrowHeader_ || !form_.dialect.decimalIsCertain))
            throw InputError(
                "line " + std::to_string(table_.lineNumbers.front()),
                "commas seem to mark both the decimals and the columns; save the file with semicolons "
                "or tabs, or say that the decimal mark is a point");
    }

    std::span<const Line> lines_;
    RowForm form_;
    Table table_;
    std::vector<std::string> blockNames_;
    std::size_t blockStart_ = 0;
    std::vector<std::string_view> cells_;
    std::vector<double> row_;
    bool allWhole_ = true;
    bool narrowHeader_ = false;
};

} // namespace

std::string Table::describe(std::size_t column) const {
    const std::string& name = columns[column].name;
    return std::to_string(column + 1) + (name.empty() ? "" : " (\"" + name + "\")");
}

Table parseTable(const QByteArray& bytes, std::optional<char> decimal) {
    const QByteArray text = plainText(bytes);
    const std::vector<Line> lines = splitLines({text.constData(), static_cast<std::size_t>(text.size())});
    return TableBuilder(lines, detectRowForm(lines, decimal)).build();
}

Table readTable(const QString& path, std::optional<char> decimal) {
    const QByteArray bytes = readFile(path, largestDataMegabytes);
    try {
        return parseTable(bytes, decimal);
    } catch (const InputError& error) {
        throw InputError(path.toStdString(), error.what());
    }
}

} // namespace bondline::data
