#include "core/io/case_file.h"

#include "core/io/json_writer.h"
#include "core/model/choices.h"
#include "core/model/fields.h"

namespace bondline {
namespace {

std::string fieldJson(const Field& field) {
    if (field.spec.layout == Layout::Scalar)
        return json::number(field.values[0]);
    if (field.spec.layout != Layout::SymmetricVoigt)
        return json::numbers(field.values);
    std::vector<std::string> rows(6);
    for (std::size_t i = 0; i < 6; ++i)
        rows[i] = json::numbers(field.values.subspan(6 * i, 6));
    return json::list(rows);
}

void addFields(json::Members& members, const std::vector<Field>& all) {
    for (const Field& field : all)
        if (!field.spec.optional ||
            std::ranges::any_of(field.values, [](double value) { return value != 0; }))
            members.emplace_back(field.spec.key, fieldJson(field));
}

std::string materialJson(Material material) {
    json::Members members{{"type", json::text(keyOf(material.type))}};
    if (!material.name.empty())
        members.emplace_back("name", json::text(material.name));
    addFields(members, fields(material));
    return json::object(members);
}

std::string bodyJson(Body body) {
    json::Members members{{"material", materialJson(body.material)}};
    addFields(members, fields(body));
    return json::object(members);
}

std::string interfaceJson(Interface bond) {
    json::Members members{{"type", json::text(keyOf(bond.type))}};
    addFields(members, fields(bond));
    return json::object(members);
}

std::string loadJson(Load load) {
    json::Members members{{"shape", json::text(keyOf(load.shape))}};
    members.emplace_back("face", json::text(keyOf(load.face)));
    addFields(members, fields(load));
    return json::object(members);
}

json::Members caseMembers(const Case& input) {
    std::vector<std::string> loads;
    std::ranges::transform(input.loads, std::back_inserter(loads), loadJson);
    return {{"title", json::text(input.title)},
            {"units", json::text(keyOf(input.units))},
            {"plane", json::text(keyOf(input.plane))},
            {"upper", bodyJson(input.upper)},
            {"lower", bodyJson(input.lower)},
            {"interface", interfaceJson(input.bond)},
            {"loads", json::list(loads)}};
}

std::string viewJson(const View& view) {
    json::Members members;
    for (const auto& [key, on] : {std::pair{"normalised", view.normalised},
                                  {"log_x", view.logX},
                                  {"log_y", view.logY},
                                  {"hide_sketch", view.hideSketch}})
        if (on)
            members.emplace_back(key, "true");
    if (view.x)
        members.emplace_back("x", json::numbers(std::array{view.x->from, view.x->to}));
    return json::object(members);
}

} // namespace

QByteArray studyJson(const Study& study) {
    json::Members members = caseMembers(study.current);
    members.emplace(members.begin(), "version", json::number(caseFileVersion));
    if (study.view != View{})
        members.emplace_back("view", viewJson(study.view));
    std::vector<std::string> pins;
    pins.reserve(study.pins.size());
    for (const Pin& pin : study.pins)
        pins.push_back(
            json::object({{"label", json::text(pin.label)}, {"case", json::object(caseMembers(pin.input))}}));
    if (!pins.empty())
        members.emplace_back("pins", json::list(pins));
    return QByteArray::fromStdString(json::object(members) + "\n");
}

} // namespace bondline
