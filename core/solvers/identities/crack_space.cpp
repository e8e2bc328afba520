#include "core/solvers/identities/crack_space.h"

#include "core/numerics/legendre.h"

namespace bondline::identities {
namespace {

using Entries = std::vector<Eigen::Triplet<double>>;

Sparse sparseOf(Eigen::Index rows, Eigen::Index columns, const Entries& entries) {
    Sparse matrix(rows, columns);
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
}

} // namespace

CrackSpace::CrackSpace(LineMesh mesh) : mesh_(std::move(mesh)), starts_{0} {
    for (const Element& element : mesh_)
        starts_.push_back(starts_.back() + element.degree + 2);
    buildContinuous();
    buildDerivativeAndMass();
}

void CrackSpace::buildContinuous() {
    Entries entries;
    Eigen::Index column = 0;
    for (std::size_t e = 0; e < mesh_.size(); ++e) {
        for (int k = 2; k <= mesh_[e].degree; ++k, ++column) {
            entries.emplace_back(start(e) + k, column, 1);
            entries.emplace_back(start(e) + k - 2, column, -1);
        }
        entries.emplace_back(start(e), column, 0.5);
        entries.emplace_back(start(e) + 1, column, 0.5);
        if (e + 1 < mesh_.size()) {
            entries.emplace_back(start(e + 1), column, 0.5);
            entries.emplace_back(start(e + 1) + 1, column, -0.5);
        }
        ++column;
    }
    continuous_ = sparseOf(size(), column, entries);
}

void CrackSpace::buildDerivativeAndMass() {
    Entries slopes;
    Entries masses;
    for (std::size_t e = 0; e < mesh_.size(); ++e) {
        const double radius = mesh_[e].radius();
        for (int k = 0; k <= mesh_[e].degree; ++k) {
            const Eigen::Index own = start(e) + k;
            masses.emplace_back(own, own, radius / (k + 0.5));
            for (int lower = k - 1; lower >= 0; lower -= 2)
                slopes.emplace_back(start(e) + lower, own, (2 * lower + 1) / radius);
            slopes.emplace_back(start(e + 1) - 1, own, -1);
            if (e > 0)
                slopes.emplace_back(start(e) - 1, own, k % 2 == 0 ? 1 : -1);
        }
    }
    derivative_ = sparseOf(size(), size(), slopes);
    mass_ = sparseOf(size(), size(), masses);
}

double CrackSpace::value(const Eigen::Ref<const Eigen::VectorXd>& density, double x) const {
    if (x < mesh_.front().from)
        return 0;
    const std::size_t e = elementAt(mesh_, x);
    const std::vector<double> basis = legendreValues(mesh_[e].degree, mesh_[e].local(x));
    return density.segment(start(e), mesh_[e].degree + 1)
        .dot(Eigen::Map<const Eigen::VectorXd>(basis.data(), mesh_[e].degree + 1));
}

} // namespace bondline::identities
