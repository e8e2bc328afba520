#pragma once

namespace bondline {

/// exp(z) E1(z), for z > 0.
double scaledE1(double z);

/// ∫ exp(−y) ln(1 + z/y) dy = exp(z) E1(z) + γ + ln z, to full relative precision as z tends to 0.
double exponentialLogPotential(double z, double logZ);

} // namespace bondline
