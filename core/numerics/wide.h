#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <numbers>
#include <type_traits>

// Code for the processor's widest vectors, in a program that starts on any. A kernel is a template on V,
// which is a vector of doubles or a plain one, and `onWidestVectors` compiles it once for each width.
// Whatever takes or returns a V must be `always_inline`: left out of line, it would be compiled for the
// oldest processor.

// MinGW does not align its stack for wider vectors (GCC's bug 54412).
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define BONDLINE_CHOOSES_VECTORS
#endif

namespace bondline::wide {

constexpr int mostLanes = 8;

template <class V>
constexpr int lanes = sizeof(V) / sizeof(double); // NOLINT(bugprone-sizeof-expression): V may be double.

/// How many doubles the kernels take at once: 2, 4 or 8.
int lanesInUse();
/// For comparing the widths. It never goes beyond what the processor has.
void limitLanes(int most);
/// Debian 12's Qt can return with the upper halves of the registers in use. Until they are cleared, recent
/// Intel processors take thirty times as long over code that calls `log` or `exp`.
void clearUpperHalves();

#ifdef __GNUC__
using Two = double __attribute__((vector_size(16)));
#else
using Two = double;
#endif

#ifdef BONDLINE_CHOOSES_VECTORS
using Four = double __attribute__((vector_size(32)));
using Eight = double __attribute__((vector_size(64)));

template <class Work>
[[gnu::target("avx2,fma"), gnu::flatten]] auto onFour(const Work& work) {
    return work.template operator()<Four>();
}

template <class Work>
[[gnu::target("avx512f,avx512dq,avx512vl,fma"), gnu::flatten]] auto onEight(const Work& work) {
    return work.template operator()<Eight>();
}
#endif

/// `work` is like `[&]<class V>() { return kernel<V>(…); }`.
template <class Work>
auto onWidestVectors(const Work& work) {
#ifdef BONDLINE_CHOOSES_VECTORS
    if (const int count = lanesInUse(); count > 2)
        return count == mostLanes ? onEight(work) : onFour(work);
#endif
    return work.template operator()<Two>();
}

template <class V>
[[gnu::always_inline]] inline V load(const double* first) {
    V values;
    std::memcpy(&values, first, sizeof values);
    return values;
}

template <class V>
[[gnu::always_inline]] inline void store(double* first, V values) {
    std::memcpy(first, &values, sizeof values);
}

inline void prefetch([[maybe_unused]] const double* soonNeeded) {
#ifdef __GNUC__
    __builtin_prefetch(soonNeeded);
#endif
}

template <class V>
[[gnu::always_inline]] inline V filled(double value) {
    return value - V{};
}

template <class V>
[[gnu::always_inline]] inline double sumOf(V values) {
#ifdef BONDLINE_CHOOSES_VECTORS
    if constexpr (lanes<V> == mostLanes)
        return sumOf(Four{values[0], values[1], values[2], values[3]} +
                     Four{values[4], values[5], values[6], values[7]});
    if constexpr (lanes<V> == 4)
        return sumOf(Two{values[0], values[1]} + Two{values[2], values[3]});
#endif
    if constexpr (lanes<V> == 1)
        return values;
    else
        return values[0] + values[1];
}

/// Σ coefficients[k] · xᵏ, with an even count. The two chains of terms do not wait for each other.
template <class V, std::size_t Count>
[[gnu::always_inline]] inline V polynomial(const std::array<double, Count>& coefficients, V x) {
    const V square = x * x;
    V even = filled<V>(coefficients[Count - 2]);
    V odd = filled<V>(coefficients[Count - 1]);
#pragma GCC unroll 20
    for (std::size_t k = Count - 2; k > 0; k -= 2) {
        even = even * square + coefficients[k - 2];
        odd = odd * square + coefficients[k - 1];
    }
    return even + x * odd;
}

/// first · ratioᵏ for k = 0, 1, 2 …, a vector at a time.
template <class V>
class Powers {
public:
    [[gnu::always_inline]] Powers(double first, double ratio) : values_(filled<V>(first)), step_(ratio) {
        static constexpr std::array<std::array<double, mostLanes>, 3> bits{
            {{0, 1, 0, 1, 0, 1, 0, 1}, {0, 0, 1, 1, 0, 0, 1, 1}, {0, 0, 0, 0, 1, 1, 1, 1}}};
#pragma GCC unroll 3
        for (int bit = 0; (1 << bit) < lanes<V>; ++bit, step_ *= step_)
            values_ = load<V>(bits[bit].data()) > 0 ? values_ * step_ : values_;
    }

    [[gnu::always_inline]] V next() {
        const V present = values_;
        values_ *= step_;
        return present;
    }

private:
    V values_;
    double step_;
};

/// Every `step`-th of 1/k! from k = `first` on.
template <std::size_t Count>
constexpr std::array<double, Count> inverseFactorials(std::size_t first, std::size_t step) {
    std::array<double, Count> all{};
    double factorial = 1;
    for (std::size_t i = 0, k = 0; i < Count; ++i) {
        while (k < first + i * step)
            factorial *= static_cast<double>(++k);
        all[i] = 1 / factorial;
    }
    return all;
}

/// Adding this leaves the nearest whole number in the last bits.
constexpr double rounder = 0x1.8p52;

/// For |x| < 700, to rounding.
template <class V>
[[gnu::always_inline]] inline V exponential(V x) {
    using Bits = std::conditional_t<lanes<V> == 1, std::int64_t, decltype(x < V{})>;
    constexpr auto series = inverseFactorials<14>(0, 1);
    const V shifted = x * std::numbers::log2e + (rounder + 1023);
    const V twos = shifted - (rounder + 1023);
    // ln 2 in two parts, the first of which has exact multiples.
    const V rest = (x - twos * 0x1.62e42feep-1) - twos * 0x1.a39ef35793c76p-33;
    return polynomial(series, rest) * __builtin_bit_cast(V, (__builtin_bit_cast(Bits, shifted) & 2047) << 52);
}

/// A complex number in each lane.
template <class V>
struct Pair {
    V re{};
    V im{};

    [[gnu::always_inline]] Pair operator+(const Pair& other) const { return {re + other.re, im + other.im}; }
    [[gnu::always_inline]] Pair operator-(const Pair& other) const { return {re - other.re, im - other.im}; }
    [[gnu::always_inline]] Pair operator*(const Pair& other) const {
        return {re * other.re - im * other.im, re * other.im + im * other.re};
    }
    [[nodiscard, gnu::always_inline]] Pair scaled(V factor) const { return {factor * re, factor * im}; }
    [[nodiscard, gnu::always_inline]] Pair scaledBy(double factor) const {
        return {factor * re, factor * im};
    }
    [[nodiscard, gnu::always_inline]] V squaredSize() const { return re * re + im * im; }
    [[nodiscard, gnu::always_inline]] Pair reciprocal() const {
        return Pair{re, -im}.scaled(1 / squaredSize());
    }
};

/// exp(i · angle), for angles below a million.
template <class V>
[[gnu::always_inline]] inline Pair<V> turned(V angle) {
    constexpr auto cosine = inverseFactorials<12>(0, 2);
    constexpr auto sine = inverseFactorials<12>(1, 2);
    const V halfTurns = (angle * std::numbers::inv_pi + rounder) - rounder;
    const V odd = halfTurns - 2 * ((halfTurns * 0.5 + rounder) - rounder);
    const V rest = (angle - halfTurns * 0x1.921fb544p1) - halfTurns * 0x1.0b4611a626331p-33;
    const V square = -rest * rest;
    return Pair<V>{polynomial(cosine, square), rest * polynomial(sine, square)}.scaled(1 - 2 * odd * odd);
}

} // namespace bondline::wide
