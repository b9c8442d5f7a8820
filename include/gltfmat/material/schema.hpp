// How a struct states its JSON keys and their ranges, once, for reading, checking and writing.
//
// Schema<S>::describe(visit) calls, for each property of S, one of:
//   visit(key, &S::member)          a texture, an object, a string, a flag or the alpha mode
//   visit(key, &S::member, range)   a number or an array of numbers
//   visit.index(key, &S::member)    an index into "textures", which must be given
//   visit.extension(&S::member)     an extension, whose Schema also has a `name`
// A property's default is the member's initialiser.
#ifndef GLTFMAT_MATERIAL_SCHEMA_HPP
#define GLTFMAT_MATERIAL_SCHEMA_HPP

#include <cfloat>
#include <cstdint>
#include <limits>

#include "../detail/vector.hpp"

namespace gltfmat::detail {

template <class Struct>
struct Schema;

struct Range {
  enum class Kind {
    closed,    ///< From low to high.
    ior,       ///< That, or exactly 0, which is how glTF spells infinity.
    distance,  ///< Above 0; anything else is infinity.
    emission,  ///< Closed, but a file's larger value is kept for the emissive strength to take.
    strength,  ///< Closed: the emissive strength, which may have taken that.
  };
  double low;
  double high;
  Kind kind = Kind::closed;
};

// Shading may be in float, so no range goes past FLT_MAX.
inline constexpr Range any_number{-FLT_MAX, FLT_MAX};
inline constexpr Range zero_to_one{0, 1};
inline constexpr Range emission_range{0, 1, Range::Kind::emission};
inline constexpr Range from_zero{0, FLT_MAX};
inline constexpr Range strength_range{0, FLT_MAX, Range::Kind::strength};
inline constexpr Range from_one{1, FLT_MAX};
inline constexpr Range ior_range{1, FLT_MAX, Range::Kind::ior};
inline constexpr Range distance_range{0, FLT_MAX, Range::Kind::distance};

// Under -ffast-math this constant is only stored and tested as bits; see Number::is_unbounded.
#if defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wnan-infinity-disabled"
#endif
inline constexpr double infinity = std::numeric_limits<double>::infinity();
#if defined(__clang__)
#pragma clang diagnostic pop
#endif

// These two test bits, so that they hold under -ffast-math.
inline std::int64_t magnitude_bits(const double& x) { return Number<double>::bits(x) & INT64_MAX; }
inline bool is_nan(const double& x) { return magnitude_bits(x) > 0x7FF0000000000000; }
inline bool is_infinite(const double& x) { return magnitude_bits(x) == 0x7FF0000000000000; }

/// The value in the range that is nearest to `value`; for NaN, `fallback`.
inline double nearest_valid(const double& value, const double& fallback, const Range& range) {
  if (is_nan(value)) return fallback;
  const bool high = is_infinite(value) ? Number<double>::is_unbounded(value) : value > range.high;
  if (range.kind == Range::Kind::distance) {
    if (high || value <= 0) return infinity;
    return value;
  }
  if (high) return range.kind == Range::Kind::ior && is_infinite(value) ? 0 : range.high;
  return value < range.low && !(range.kind == Range::Kind::ior && value == 0) ? range.low : value;
}

}  // namespace gltfmat::detail
#endif
