#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <string>
#include <vector>

namespace bondline::data {

constexpr qint64 largestDataMegabytes = 256;

struct Column {
    std::string name;           ///< Empty if the file gives none.
    std::vector<double> values; ///< One per row; NaN where the row has no number here.
};

/// The numbers of a text file, as another program or a spreadsheet saved it.
struct Table {
    std::vector<Column> columns;
    std::vector<std::size_t> lineNumbers; ///< Of each row.
    /// The numbers of the lines among or after the rows that are neither rows nor a repeated header.
    std::vector<std::size_t> unreadLines;

    /// `3 ("U2")`, counting from 1.
    [[nodiscard]] std::string describe(std::size_t column) const;
};

/// Works out the encoding, the separator and, unless it is given, the decimal mark. A later block of rows
/// under other names gets columns of its own. Throws InputError rather than guess between two readings.
Table parseTable(const QByteArray& bytes, std::optional<char> decimal = {});
Table readTable(const QString& path, std::optional<char> decimal = {});

} // namespace bondline::data
