#include "tests/bench/timing.h"

#include "core/model/number_text.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>

namespace bondline::bench {

double Times::percentile(double share) const {
    std::vector<double> sorted = all_;
    std::ranges::sort(sorted);
    return sorted.at(std::lround(share * static_cast<double>(sorted.size() - 1)));
}

QString Times::text() const {
    return QString("%1 ms (%2 to %3)")
        .arg(rounded(median()), rounded(percentile(0.1)), rounded(percentile(0.9)));
}

double millisecondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

Times timeRepeatedly(int repeats, const Work& work) {
    work();
    Times times;
    for (int i = 0; i < repeats; ++i)
        times.add(millisecondsOf(work));
    return times;
}

std::pair<Times, Times> timeInTurn(int repeats, const Work& first, const Work& second) {
    std::pair<Times, Times> times;
    for (int i = 0; i < repeats; ++i) {
        times.first.add(millisecondsOf(first));
        times.second.add(millisecondsOf(second));
    }
    return times;
}

void report(const QString& work, const QString& measured, const QString& target) {
    std::cout << QString("| %1 | %2 | %3 |\n").arg(work, measured, target).toStdString() << std::flush;
}

QString rounded(double value, int digits) {
    return QString::fromStdString(formatRounded(value, digits));
}

} // namespace bondline::bench
