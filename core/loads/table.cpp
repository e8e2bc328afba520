#include "core/loads/table.h"

#include "core/loads/piecewise.h"
#include "core/model/errors.h"
#include "core/model/fields.h"
#include "core/model/number_text.h"

namespace bondline {
namespace {

void checkTable(const std::vector<double>& x, const std::vector<double>& value) {
    if (x.size() != value.size())
        throw InputError("value", "must have as many numbers as x, " + std::to_string(x.size()) + ", not " +
                                      std::to_string(value.size()));
    if (x.size() > maxTableRows)
        throw InputError("x", "may hold at most " + std::to_string(maxTableRows) + " points, not " +
                                  std::to_string(x.size()));
    for (std::size_t i = 1; i < x.size(); ++i)
        if (x[i] < x[i - 1])
            throw InputError("x." + std::to_string(i + 1), "the table must be sorted by increasing x, but " +
                                                               formatExact(x[i]) + " follows " +
                                                               formatExact(x[i - 1]));
    if (x.empty() || x.front() == x.back())
        throw InputError("x", "must hold at least two different points");
}

} // namespace

std::shared_ptr<const Profile> tableProfile(const std::vector<double>& x, const std::vector<double>& value) {
    checkTable(x, value);
    std::vector<Panel> panels;
    std::vector<double> breaks{std::abs(x.back())};
    for (std::size_t i = x.size() - 1; i > 0; --i) {
        if (x[i] == x[i - 1])
            continue;
        panels.push_back(
            {std::abs(x[i]), -x[i - 1], 1, {(value[i - 1] + value[i]) / 2, (value[i - 1] - value[i]) / 2}});
        breaks.push_back(-x[i - 1]);
    }
    return std::make_shared<PiecewiseProfile>(std::move(panels), std::move(breaks));
}

} // namespace bondline
