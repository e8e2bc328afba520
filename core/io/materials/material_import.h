#pragma once

#include "core/io/material_library.h"

namespace bondline::materials {

/// A material as a file gives it, in the file's unit of stress.
struct Found {
    Material material;
    std::size_t line = 0;
    std::string card;       ///< Such as "MAT8".
    std::string assumption; ///< A sentence, if the card leaves something open.
};

struct Reading {
    std::vector<Found> found;
    std::vector<std::string> notes; ///< Sentences on what was passed over.
    std::string unit;               ///< Of the moduli, if the file states it.
};

/// Reads Abaqus cards, Nastran cards or a 6×6 matrix, whichever the text holds. `name` is for a material that
/// has none. Inadmissible materials are passed over. Throws InputError, with the reasons, if none is left.
Reading readMaterials(const QByteArray& bytes, const std::string& name);

/// `unit` is that of the file's moduli, such as "GPa"; empty, it is that of `units`. Throws InputError.
Library libraryOf(const Reading& reading, const std::string& fileName, const std::string& unit,
                  UnitSystem units);

/// Multiplies every modulus.
void scaleModuli(Material& material, double factor);

/// From the constants that a shell needs. A transverse shear modulus of 0 is not given.
Found laminaOf(double e1, double e2, double nu12, const Vec3& shear);

constexpr qint64 largestDeckMegabytes = 256;

} // namespace bondline::materials
