// Finds a number within a Material by the Schemas, from the keys that lead to it or their places.
#pragma once

#include <array>
#include <vector>

#include "material.hpp"

namespace gltfmat::detail {

/// At each level, a property's place in its Schema. The deepest are those of the transform of an
/// extension's texture.
using PropertyPath = std::array<int, 4>;

template <class Value>
inline constexpr int component_count = 1;
template <glm::length_t Size, class T, glm::qualifier Q>
inline constexpr int component_count<glm::vec<Size, T, Q>> = static_cast<int>(Size);

template <class Value>
glm::dvec4 widened(const Value& value) {
  glm::dvec4 wide(0);
  if constexpr (std::is_arithmetic_v<Value>) {
    wide.x = static_cast<double>(value);
  } else {
    static_assert(component_count<Value> > 1,
                  "set_property takes a number, or a glm vector of 2 to 4 numbers");
    for (int i = 0; i < component_count<Value>; ++i) wide[i] = static_cast<double>(value[i]);
  }
  return wide;
}

/// Where a walk down a material ended.
struct Reached {
  enum class End {
    no_such_key,
    missing_object,  ///< An extension, a texture or a transform that the material does not have.
    fixed_value,     ///< An object, an index, a string or a flag.
    numbers,
  };

  End end = End::no_such_key;
  std::size_t depth = 0;  ///< How many levels were matched.
  PropertyPath path{};
  std::vector<const char*>* keys = nullptr;  ///< If not null, it gets those of the last level.
  TextureInfo* transformed = nullptr;        ///< The texture, if the numbers are of its transform.

  double* numbers = nullptr;
  int count = 0;
  glm::dvec4 defaults{0};
  Range range = any_number;

  /// `value` is as the file would state it. `emission_scale` is that of the material's Recovery.
  void set(const glm::dvec4& value, double emission_scale) const {
    // KHR_materials_ior: an IOR of 0 is permanent, and no animation may lead to it.
    if (range.kind == Range::Kind::ior && nearest_valid(numbers[0], 1, range) == 0) return;
    const Range& allowed = range.kind == Range::Kind::ior ? from_one : range;
    for (int i = 0; i < count; ++i) {
      double held = nearest_valid(value[i], defaults[i], allowed);
      if (range.kind == Range::Kind::strength) held = minimum(held * emission_scale, FLT_MAX);
      if (range.kind == Range::Kind::emission && emission_scale > 1) {
        // The file's own factor is above 1, and so may its curve be.
        if (!Number<double>::is_unbounded(value[i])) held = nearest_valid(value[i], 0, from_zero);
        held /= emission_scale;
      }
      numbers[i] = held;
    }
  }
};

/// What a walk does at an object that the material does not have.
enum class IfMissing { stop, add };

/// The visitor that Schema::describe calls. `wanted(depth, place, key, is_extension)` picks the
/// property at each level.
template <class Struct, class Wanted>
class PathWalker {
 public:
  static void walk(Struct& object, const Wanted& wanted, IfMissing if_missing, Reached& reached) {
    reached.end = Reached::End::no_such_key;
    if (reached.keys != nullptr) reached.keys->clear();
    PathWalker walker(object, wanted, if_missing, reached);
    Schema<Struct>::describe(walker);
  }

  template <class Owner>
  void operator()(const char* key, double Owner::*member, const Range& range) {
    if (takes(key)) arrive(&(object_.*member), glm::dvec4(Struct().*member), 1, range);
  }
  template <glm::length_t Size>
  void operator()(const char* key, glm::vec<Size, double> Struct::*member, const Range& range) {
    if (takes(key)) arrive(&(object_.*member).x, widened(Struct().*member), Size, range);
  }
  void operator()(const char* key, PbrMetallicRoughness Material::*member) {
    if (takes(key)) enter(object_.*member);
  }
  template <class Inner>
  void operator()(const char* key, std::optional<Inner> Struct::*member) {
    if (takes(key)) enter(object_.*member);
  }
  template <class Extension, class Owner>
  void extension(std::optional<Extension> Owner::*member) {
    if (!takes(Schema<Extension>::name, true)) return;
    if constexpr (std::is_same_v<Extension, TextureTransform>) reached_.transformed = &object_;
    enter(object_.*member);
  }
  template <class... Other>
  void operator()(const char* key, const Other&... /*other*/) {
    takes(key);
  }
  void index(const char* key, int TextureInfo::* /*member*/) { takes(key); }

 private:
  PathWalker(Struct& object, const Wanted& wanted, IfMissing if_missing, Reached& reached)
      : object_(object),
        wanted_(wanted),
        if_missing_(if_missing),
        reached_(reached),
        depth_(reached.depth) {}

  bool takes(const char* key, bool is_extension = false) {
    if (reached_.depth != depth_) return false;
    if (reached_.keys != nullptr) reached_.keys->push_back(key);
    const int place = next_place_++;
    if (!wanted_(depth_, place, key, is_extension)) return false;
    reached_.path[reached_.depth++] = place;
    reached_.end = Reached::End::fixed_value;
    return true;
  }

  void arrive(double* numbers, const glm::dvec4& defaults, int count, const Range& range) {
    reached_.end = Reached::End::numbers;
    reached_.numbers = numbers;
    reached_.count = count;
    reached_.defaults = defaults;
    reached_.range = range;
  }

  template <class Inner>
  void enter(Inner& inner) {
    PathWalker<Inner, Wanted>::walk(inner, wanted_, if_missing_, reached_);
  }
  template <class Inner>
  void enter(std::optional<Inner>& inner) {
    if (!inner && if_missing_ == IfMissing::add) inner.emplace();
    reached_.end = Reached::End::missing_object;
    if (inner) enter(*inner);
  }

  Struct& object_;
  const Wanted& wanted_;
  IfMissing if_missing_;
  Reached& reached_;
  std::size_t depth_;
  int next_place_ = 0;
};

/// Whether a property is the one that a path has at its level.
struct OnPath {
  const PropertyPath& path;

  bool operator()(std::size_t depth, int place, const char* /*key*/, bool /*is_extension*/) const {
    return path[depth] == place;
  }
};

/// `object` lies `depth` levels down `path`. False if there is nothing to set, or too little to set
/// it to.
template <class Struct, class Value>
bool set_at(const PropertyPath& path, Struct& object, IfMissing if_missing, std::size_t depth,
            const Value& value, double emission_scale = 1) {
  Reached reached;
  reached.depth = depth;
  PathWalker<Struct, OnPath>::walk(object, {path}, if_missing, reached);
  if (reached.end != Reached::End::numbers || component_count<Value> < reached.count) return false;
  reached.set(widened(value), emission_scale);
  return true;
}

}  // namespace gltfmat::detail
