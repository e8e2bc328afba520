#pragma once

#include <cstddef>

namespace bondline {

/// Refers to the numbers of a matrix that is kept elsewhere, such as an Eigen matrix or a block of one.
template <class Number>
struct StridedView {
    using Index = std::ptrdiff_t;

    StridedView(Number* first, Index rowCount, Index columnCount, Index toNextRow, Index toNextColumn)
        : numbers(first), rows(rowCount), columns(columnCount), rowStep(toNextRow), columnStep(toNextColumn) {
    }

    template <class Matrix>
        requires requires(Matrix& matrix) { matrix.colStride(); }
    StridedView(Matrix&& matrix)
        : StridedView(matrix.data(), matrix.rows(), matrix.cols(), matrix.rowStride(), matrix.colStride()) {}

    template <class Other>
    StridedView(const StridedView<Other>& other)
        : StridedView(other.numbers, other.rows, other.columns, other.rowStep, other.columnStep) {}

    Number& operator()(Index row, Index column) const { return numbers[row * rowStep + column * columnStep]; }

    [[nodiscard]] StridedView block(Index row, Index column, Index rowCount, Index columnCount) const {
        return {numbers + row * rowStep + column * columnStep, rowCount, columnCount, rowStep, columnStep};
    }
    [[nodiscard]] StridedView middleRows(Index first, Index count) const {
        return block(first, 0, count, columns);
    }
    [[nodiscard]] StridedView middleColumns(Index first, Index count) const {
        return block(0, first, rows, count);
    }
    [[nodiscard]] StridedView transposed() const { return {numbers, columns, rows, columnStep, rowStep}; }

    Number* numbers;
    Index rows;
    Index columns;
    Index rowStep;
    Index columnStep;
};

using MatrixView = StridedView<double>;
using ConstMatrixView = StridedView<const double>;

} // namespace bondline
