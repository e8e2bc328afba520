#include "core/loads/shapes/shapes.h"

namespace bondline {
namespace {

class UniformShape final : public PatchShape {
public:
    [[nodiscard]] Pieces pieces(const Load& load) const override {
        const auto [near, far] = distances(load);
        return {{{near, far, 0, {1}}}, {near, far}, {}};
    }
};

} // namespace

const Shape& uniformShape() {
    static const UniformShape shape;
    return shape;
}

} // namespace bondline
