#include "core/numerics/line_mesh.h"

#include <cmath>

namespace bondline {
namespace {

/// Nodes from just beyond the focus up to and including `end`.
void addGradedNodes(std::vector<double>& nodes, Focus focus, double end, double ratio) {
    const double length = end - focus.at;
    const auto levels = static_cast<int>(
        std::ceil(std::log(std::max(1.0, std::abs(length) / focus.smallest)) / std::log(ratio)));
    for (int level = levels; level > 0; --level)
        nodes.push_back(focus.at + length * std::pow(ratio, -level));
    nodes.push_back(end);
}

void addRefined(LineMesh& out, const Element& element, const std::function<bool(const Element&)>& tooCoarse,
                int halvings) {
    if (halvings == 0 || !tooCoarse(element)) {
        out.push_back(element);
        return;
    }
    addRefined(out, {element.from, element.at(0), element.degree}, tooCoarse, halvings - 1);
    addRefined(out, {element.at(0), element.to, element.degree}, tooCoarse, halvings - 1);
}

} // namespace

LineMesh gradedMesh(Interval range, std::vector<Focus> foci, double ratio) {
    std::ranges::sort(foci, {}, &Focus::at);
    std::vector<double> nodes;
    addGradedNodes(nodes, foci.front(), range.from, ratio);
    addGradedNodes(nodes, foci.back(), range.to, ratio);
    for (std::size_t i = 0; i < foci.size(); ++i) {
        nodes.push_back(foci[i].at);
        if (i == 0 || foci[i].at == foci[i - 1].at)
            continue;
        const double middle = (foci[i - 1].at + foci[i].at) / 2;
        addGradedNodes(nodes, foci[i - 1], middle, ratio);
        addGradedNodes(nodes, foci[i], middle, ratio);
    }
    std::ranges::sort(nodes);
    LineMesh mesh;
    for (std::size_t i = 1; i < nodes.size(); ++i)
        if (nodes[i] > nodes[i - 1])
            mesh.push_back({nodes[i - 1], nodes[i]});
    return mesh;
}

LineMesh refined(const LineMesh& mesh, const std::function<bool(const Element&)>& tooCoarse) {
    LineMesh out;
    for (const Element& element : mesh)
        addRefined(out, element, tooCoarse, 12);
    return out;
}

std::size_t elementAt(const LineMesh& mesh, double x) {
    const auto found = std::ranges::upper_bound(mesh, x, {}, &Element::to);
    return std::min(static_cast<std::size_t>(found - mesh.begin()), mesh.size() - 1);
}

} // namespace bondline
