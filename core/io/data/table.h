#pragma once

#include "core/io/data/blocks.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace bondline::data {

constexpr qint64 largestDataMegabytes = 256;

/// Its heading is empty if the file gives none. Without a unit there, it takes that of its cells.
struct Column : Heading {
    std::size_t block = 0;
    std::vector<double> values; ///< One for each row of its block; NaN where the row has no number here.
};

/// The numbers of a text file, as another program or a spreadsheet saved it. Each block has columns of its
/// own.
struct Table {
    std::vector<Column> columns;
    std::vector<Block> blocks; ///< Their rows are given as the numbers of their lines.
    /// The numbers of the lines that are in no block, but hold numbers or lie among the rows.
    std::vector<std::size_t> unreadLines;

    /// `3 ("U2")`, counting from 1.
    [[nodiscard]] std::string describe(std::size_t column) const;
};

/// Works out the encoding, the separator and, unless it is given, the decimal mark. Throws InputError rather
/// than guess between two readings.
Table parseTable(const QByteArray& bytes, std::optional<char> decimal = {});
Table readTable(const QString& path, std::optional<char> decimal = {});

} // namespace bondline::data
