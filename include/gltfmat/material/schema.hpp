// How a struct states its JSON keys and their ranges, once, for reading, checking and writing.
//
// Schema<S>::describe(visit) calls, for each property of S, one of:
//   visit(key, &S::member)          a texture, an object, a string, a flag or the alpha mode
//   visit(key, &S::member, range)   a number or an array of numbers
//   visit.index(key, &S::member)    an index into "textures", which must be given
//   visit.extension(&S::member)     an extension, whose Schema also has a `name`
// A property's default is the member's initialiser.
#pragma once

#include <cfloat>

namespace gltfmat::detail {

template <class Struct>
struct Schema;

struct Range {
  enum class Kind {
    closed,    ///< From low to high.
    ior,       ///< That, or exactly 0.
    distance,  ///< Above 0; anything else is infinity.
  };
  double low;
  double high;
  Kind kind = Kind::closed;
};

// Shading may be in float, so no range goes past FLT_MAX.
inline constexpr Range any_number{-FLT_MAX, FLT_MAX};
inline constexpr Range zero_to_one{0, 1};
inline constexpr Range from_zero{0, FLT_MAX};
inline constexpr Range from_one{1, FLT_MAX};
inline constexpr Range ior_range{1, FLT_MAX, Range::Kind::ior};
inline constexpr Range distance_range{0, FLT_MAX, Range::Kind::distance};

}  // namespace gltfmat::detail
