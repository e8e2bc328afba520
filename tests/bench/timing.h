#pragma once

#include <QString>

#include <functional>
#include <utility>
#include <vector>

namespace bondline::bench {

/// Repeated measurements, in milliseconds.
class Times {
public:
    void add(double milliseconds) { all_.push_back(milliseconds); }
    [[nodiscard]] double percentile(double share) const;
    [[nodiscard]] double median() const { return percentile(0.5); }
    /// "median ms (10th to 90th percentile)"
    [[nodiscard]] QString text() const;

private:
    std::vector<double> all_;
};

using Work = std::function<void()>;

double millisecondsOf(const Work& work);
/// After one run to warm up.
Times timeRepeatedly(int repeats, const Work& work);
/// For a ratio: the two are timed in turn, so that a change in the machine's speed affects both alike.
std::pair<Times, Times> timeInTurn(int repeats, const Work& first, const Work& second);

void reportHeading();
/// One row of a Markdown table, with the time that a fixed loop takes just then.
void report(const QString& work, const QString& measured);
QString rounded(double value, int digits = 3);

} // namespace bondline::bench
