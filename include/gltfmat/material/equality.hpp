// Whether two materials state the same.
#pragma once

#include <algorithm>
#include <set>
#include <string_view>

#include "material.hpp"

namespace gltfmat {
namespace detail {

template <class Struct>
bool same(const Struct& a, const Struct& b);

/// So that a material equals itself even if it holds a NaN.
inline bool same(const double& a, const double& b) {
  return is_nan(a) || is_nan(b) ? is_nan(a) && is_nan(b) : a == b;
}

template <glm::length_t Size>
bool same(const glm::vec<Size, double>& a, const glm::vec<Size, double>& b) {
  return std::equal(&a.x, &a.x + Size, &b.x, [](double x, double y) { return same(x, y); });
}

inline bool same(const DraftVolume& a, const DraftVolume& b);

template <class Value>
bool same(const std::optional<Value>& a, const std::optional<Value>& b) {
  return a && b ? same(*a, *b) : !a && !b;
}

inline bool same(const DraftVolume& a, const DraftVolume& b) {
  return same(a.interior_ior, b.interior_ior) && same(a.min_thickness, b.min_thickness) &&
         a.use_thickness_from_volume == b.use_thickness_from_volume &&
         same(a.subsurface_color, b.subsurface_color);
}

/// The visitor that Schema::describe calls.
template <class Struct>
struct Comparer {
  const Struct& a;
  const Struct& b;
  bool equal = true;

  template <class Member>
  void extension(Member member) {
    equal = equal && same(a.*member, b.*member);
  }
  template <class Member, class... Ranges>
  void operator()(const char* /*key*/, Member member, const Ranges&... /*range*/) {
    extension(member);
  }
  template <class Member>
  void index(const char* /*key*/, Member member) {
    extension(member);
  }
};

template <class Struct>
bool same(const Struct& a, const Struct& b) {
  if constexpr (std::is_scalar_v<Struct> || std::is_same_v<Struct, std::string>) {
    return a == b;
  } else {
    Comparer<Struct> comparer{a, b};
    Schema<Struct>::describe(comparer);
    return comparer.equal;
  }
}

/// What a material keeps, in order, less the notes of spelled-out defaults.
template <class = void>  // so that only a program that compares materials compiles it
std::set<std::array<std::string_view, 3>> kept_json(const Material& material) {
  std::set<std::array<std::string_view, 3>> kept;
  for (const VerbatimProperty& one : material.verbatim) {
    if (!one.json.empty()) kept.insert({one.parent, one.key, one.json});
  }
  return kept;
}

}  // namespace detail

/// Whether two materials state the same: the name, every number, texture and extension, and the
/// extras and unknown JSON. It does not count whether a file spelled a default out, and NaN equals
/// NaN.
template <class Own = Material>  // so that a caller's own operator is preferred
bool operator==(const Material& a, const Material& b) {
  using namespace detail;
  return same<Own>(a, b) && same(a.draft_ior, b.draft_ior) &&
         same(a.draft_volume, b.draft_volume) && kept_json(a) == kept_json(b);
}

/// Whether two materials differ in anything that `==` compares.
template <class Own = Material>
bool operator!=(const Material& a, const Material& b) {
  return !operator==<Own>(a, b);
}

}  // namespace gltfmat
