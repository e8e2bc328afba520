#pragma once

#include "core/numerics/matrix_view.h"

namespace bondline {

/// With `Lower`, entries above the diagonal may be changed or not.
enum class MatrixPart { Whole, Lower };

/// sum += factor · left · right, on the widest vectors; Eigen's are fixed when it is compiled. The columns of
/// `sum` must be contiguous.
void addProduct(const MatrixView& sum, double factor, const ConstMatrixView& left,
                const ConstMatrixView& right, MatrixPart part = MatrixPart::Whole);

/// matrix += matrixᵀ
void addTranspose(const MatrixView& matrix);

/// Multiplies each row by its factor.
void scaleRows(const MatrixView& matrix, const double* factors);

} // namespace bondline
