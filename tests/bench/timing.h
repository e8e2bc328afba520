#pragma once

#include <QString>

#include <functional>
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

double millisecondsOf(const std::function<void()>& work);
/// After one run to warm up.
Times timeRepeatedly(int repeats, const std::function<void()>& work);

/// One row of a Markdown table.
void report(const QString& work, const QString& measured, const QString& target = {});
QString rounded(double value, int digits = 3);

} // namespace bondline::bench
