#include "core/loads/profile.h"

#include "core/loads/exponential.h"
#include "core/loads/formula.h"
#include "core/loads/point.h"
#include "core/loads/table.h"
#include "core/model/errors.h"
#include "core/model/number_text.h"

#include <deque>

namespace bondline {
namespace {

std::shared_ptr<const Profile> piecewiseProfile(const Load& load) {
    if (load.shape == LoadShape::Table)
        return tableProfile(load.x, load.value);
    if (load.from >= load.to)
        throw InputError("from", "must be below \"to\", which is " + formatExact(load.to) + ", not " +
                                     formatExact(load.from));
    if (load.shape == LoadShape::Uniform)
        return tableProfile({load.from, load.to}, {1, 1});
    return formulaProfile(load.expression, {load.from, load.to});
}

/// Validation, solving and drawing all ask for the same few shapes, edit after edit.
std::shared_ptr<const Profile> rememberedProfile(const Load& load) {
    constexpr std::size_t remembered = 8;
    thread_local std::deque<std::pair<Load, std::shared_ptr<const Profile>>> recent;
    for (const auto& [known, profile] : recent)
        if (std::tie(known.shape, known.from, known.to, known.expression, known.x, known.value) ==
            std::tie(load.shape, load.from, load.to, load.expression, load.x, load.value))
            return profile;
    recent.emplace_front(load, piecewiseProfile(load));
    if (recent.size() > remembered)
        recent.pop_back();
    return recent.front().second;
}

} // namespace

std::shared_ptr<const Profile> makeProfile(const Load& load) {
    if (load.shape == LoadShape::Exponential)
        return std::make_shared<ExponentialProfile>(load.length, static_cast<int>(load.power));
    if (load.shape == LoadShape::Point)
        return std::make_shared<PointProfile>(-load.at);
    return rememberedProfile(load);
}

} // namespace bondline
