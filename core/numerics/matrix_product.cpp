#include "core/numerics/matrix_product.h"

#include "core/numerics/wide.h"

#include <algorithm>

namespace bondline {
namespace {

/// A strip of the left matrix that is this long stays in the first cache.
constexpr std::ptrdiff_t stripDepth = 128;

/// Up to `Height` vectors of rows of the left matrix, copied so that they are read in order.
template <class V, int Height>
class Strip {
public:
    [[gnu::always_inline]] Strip(double factor, const ConstMatrixView& left) : depth_(left.columns) {
        const bool isWhole = left.rows == rows && left.rowStep == 1;
        for (std::ptrdiff_t k = 0; k < depth_; ++k) {
            double* const column = &numbers_[k * rows];
#pragma GCC unroll 3
            for (int i = 0; i < rows; i += lanes)
                wide::store(column + i, isWhole ? factor * wide::load<V>(&left(i, k)) : V{});
            for (std::ptrdiff_t i = 0; i < left.rows && !isWhole; ++i)
                column[i] = factor * left(i, k);
        }
    }

    [[gnu::always_inline]] void addTo(const MatrixView& sum, const ConstMatrixView& right) const {
        // The sums of a tile must stay in registers: there are 32 of the widest, and 16 of the others.
        constexpr int width = lanes == wide::mostLanes ? 6 : 4;
        std::ptrdiff_t j = 0;
        for (; j + width <= sum.columns; j += width)
            addTile<width>(sum.middleColumns(j, width), right.middleColumns(j, width));
        for (; j + 3 <= sum.columns; j += 3)
            addTile<3>(sum.middleColumns(j, 3), right.middleColumns(j, 3));
        for (; j < sum.columns; ++j)
            addTile<1>(sum.middleColumns(j, 1), right.middleColumns(j, 1));
    }

private:
    static constexpr int lanes = wide::lanes<V>;
    static constexpr int rows = Height * lanes;

    template <int Width>
    [[gnu::always_inline]] void addTile(const MatrixView& sum, const ConstMatrixView& right) const {
        std::array<std::array<V, Height>, Width> tile{};
        for (std::ptrdiff_t k = 0; k < depth_; ++k) {
            std::array<V, Height> column;
#pragma GCC unroll 3
            for (int i = 0; i < Height; ++i)
                column[i] = wide::load<V>(&numbers_[k * rows + i * lanes]);
#pragma GCC unroll 8
            for (int j = 0; j < Width; ++j)
#pragma GCC unroll 3
                for (int i = 0; i < Height; ++i)
                    tile[j][i] += column[i] * right(k, j);
        }
        alignas(V) std::array<std::array<double, rows>, Width> entries;
#pragma GCC unroll 8
        for (int j = 0; j < Width; ++j) {
#pragma GCC unroll 3
            for (int i = 0; i < Height; ++i) {
                if (sum.rows == rows)
                    wide::store(&sum(0, j) + i * lanes, wide::load<V>(&sum(0, j) + i * lanes) + tile[j][i]);
                else
                    wide::store(&entries[j][i * lanes], tile[j][i]);
            }
        }
        for (int j = 0; j < Width && sum.rows < rows; ++j) {
            double* const column = &sum(0, j);
            std::ptrdiff_t i = 0;
            for (; i + lanes <= sum.rows; i += lanes)
                wide::store(column + i, wide::load<V>(column + i) + wide::load<V>(&entries[j][i]));
            for (; i < sum.rows; ++i)
                column[i] += entries[j][i];
        }
    }

    alignas(V) std::array<double, rows * stripDepth> numbers_;
    std::ptrdiff_t depth_;
};

/// For no more than `stripDepth` columns of `left`.
template <class V>
[[gnu::always_inline]] inline void addStrips(const MatrixView& sum, double factor,
                                             const ConstMatrixView& left, const ConstMatrixView& right,
                                             MatrixPart part) {
    constexpr std::ptrdiff_t lanes = wide::lanes<V>;
    // The odd rows come first, where a lower triangle is narrow.
    std::ptrdiff_t count = (sum.rows - 1) % (3 * lanes) + 1;
    for (std::ptrdiff_t i = 0; i < sum.rows; i += count, count = 3 * lanes) {
        const MatrixView rows = sum.block(
            i, 0, count, part == MatrixPart::Lower ? std::min(sum.columns, i + count) : sum.columns);
        if (count > 2 * lanes)
            Strip<V, 3>(factor, left.middleRows(i, count)).addTo(rows, right);
        else if (count > lanes)
            Strip<V, 2>(factor, left.middleRows(i, count)).addTo(rows, right);
        else
            Strip<V, 1>(factor, left.middleRows(i, count)).addTo(rows, right);
    }
}

} // namespace

void addProduct(const MatrixView& sum, double factor, const ConstMatrixView& left,
                const ConstMatrixView& right, MatrixPart part) {
    for (std::ptrdiff_t k = 0; k < left.columns; k += stripDepth) {
        const std::ptrdiff_t depth = std::min(stripDepth, left.columns - k);
        wide::onWidestVectors([&]<class V>() {
            addStrips<V>(sum, factor, left.middleColumns(k, depth), right.middleRows(k, depth), part);
        });
    }
}

// A few columns at a time, so that each line of the cache is used whole on both sides of the diagonal.
void addTranspose(const MatrixView& matrix) {
    constexpr std::ptrdiff_t band = 8;
    for (std::ptrdiff_t first = 0; first < matrix.columns; first += band) {
        const std::ptrdiff_t end = std::min(first + band, matrix.columns);
        for (std::ptrdiff_t i = first; i < end; ++i)
            for (std::ptrdiff_t j = first; j <= i; ++j)
                matrix(j, i) = matrix(i, j) += matrix(j, i);
        for (std::ptrdiff_t i = end; i < matrix.rows; ++i) {
            double* const above = &matrix(first, i);
            double* const below = &matrix(i, first);
            wide::prefetch(&matrix(end - 1, std::min(i + 2 * band, matrix.rows - 1)));
#pragma GCC unroll 8
            for (std::ptrdiff_t j = 0; j < band; ++j)
                above[j] = below[j * matrix.columnStep] += above[j];
        }
    }
}

void scaleRows(const MatrixView& matrix, const double* factors) {
    wide::onWidestVectors([&]<class V>() {
        for (std::ptrdiff_t j = 0; j < matrix.columns; ++j) {
            double* const column = &matrix(0, j);
            std::ptrdiff_t i = 0;
            for (; i + wide::lanes<V> <= matrix.rows; i += wide::lanes<V>)
                wide::store(column + i, wide::load<V>(column + i) * wide::load<V>(factors + i));
            for (; i < matrix.rows; ++i)
                column[i] *= factors[i];
        }
    });
}

} // namespace bondline
