#pragma once

#include "core/model/errors.h"
#include "core/model/fields.h"

namespace bondline {

/// One number of a case. Its path counts from 1: "interface.K33", "lower.rotation_deg.2", "loads.1.force.3".
struct Parameter {
    std::string path;
    std::string symbol;
    FieldSpec spec;
    double value = 0;
    std::string section; ///< The path of the object that holds it.

    /// "Lower body θ₂"
    [[nodiscard]] std::string label() const;
};

/// The fields of one JSON object of a case, such as "upper.material".
struct Section {
    std::string path;
    std::vector<Field> fields;
};

std::vector<Section> sections(Case& input);

/// The numbers of the section that lie outside their own ranges.
Problems rangeProblems(const Section& section);

/// Every number of the case but the rows of tables; of a symmetric matrix, the upper triangle.
std::vector<Parameter> parameters(const Case& input);
std::vector<Parameter> sectionParameters(const Case& input, const std::string& section);

/// These throw InputError for an unknown path, naming the known ones. Setting keeps a matrix symmetric.
Parameter parameterAt(const Case& input, const std::string& path);
void setParameter(Case& input, const std::string& path, double value);
void setParameterText(Case& input, const std::string& path, std::string_view text);

/// What a signed number is naturally compared with: √(K_ii K_jj) for K_ij, or else twice the largest of its
/// kind.
double naturalSize(const Parameter& parameter, const std::vector<Parameter>& section);

/// The body under the path "upper" or "lower", or the layer under "interface".
template <class CaseOrConst>
auto& bodyAt(CaseOrConst& input, std::string_view path) {
    if (path == "interface")
        return input.bond.layer;
    return path == "upper" ? input.upper : input.lower;
}

/// "loads.1" for index 0.
std::string loadPath(std::size_t index);

} // namespace bondline
