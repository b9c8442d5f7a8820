// Holds the values that a program set to the ranges that their Schema states.
#pragma once

#include "texture.hpp"

namespace gltfmat::detail {

template <glm::length_t Size>
glm::vec<Size, double> nearest_valid(const glm::vec<Size, double>& value,
                                     const glm::vec<Size, double>& fallback, const Range& range) {
  glm::vec<Size, double> valid(0);
  for (glm::length_t i = 0; i < Size; ++i) valid[i] = nearest_valid(value[i], fallback[i], range);
  return valid;
}

/// Visits a Schema for the range of one member.
template <class Struct, class Value>
struct RangeFinder {
  Value Struct::*wanted;
  Range range = any_number;

  void operator()(const char* /*key*/, Value Struct::*member, const Range& own) {
    if (member == wanted) range = own;
  }
  template <class... Other>
  void operator()(const char* /*key*/, const Other&... /*other*/) {}
  template <class Member>
  void index(const char* /*key*/, Member /*member*/) {}
  template <class Member>
  void extension(Member /*member*/) {}
};

/// A member, held to the range that its Schema states. NaN gives its default.
template <class Struct, class Value>
Value held(const Struct& object, Value Struct::*member) {
  RangeFinder<Struct, Value> finder{member};
  Schema<Struct>::describe(finder);
  return nearest_valid(object.*member, Struct().*member, finder.range);
}

inline TextureTransform held(const TextureTransform& t) {
  return {held(t, &TextureTransform::offset), held(t, &TextureTransform::rotation),
          held(t, &TextureTransform::scale), t.tex_coord};
}

}  // namespace gltfmat::detail
