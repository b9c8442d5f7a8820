// The inside of a volume, and the volumes that a path is inside.
#pragma once

#include <array>
#include <cstddef>

#include "../bsdf/boundary.hpp"
#include "../optics/attenuation.hpp"

namespace gltfmat {

/// What fills a volume, the same throughout. `Medium<T>{}` is clear air.
template <class T>
struct Medium {
  /// The IOR that bends rays, at the d line: 1 or more, or 0 for infinity.
  T ior = T(1);
  /// 20 over the Abbe number; 0 or more.
  T dispersion = T(0);
  /// What is left of white light after `attenuation_distance`, from 0 to 1.
  Vec3<T> attenuation_color = detail::splat(T(1));
  /// In world space, and above 0. FLT_MAX or more is a clear medium.
  T attenuation_distance = T(FLT_MAX);
  /// The share of light that survives a collision, from 0 to 1: what is scattered, not absorbed.
  Vec3<T> scattering_albedo = detail::splat(T(0));
  /// Which way a collision sends light, from -1 (back) to 1 (forward).
  T scatter_anisotropy = T(0);

  GLTFMAT_MEMBERS(Medium, ior, dispersion, attenuation_color, attenuation_distance,
                  scattering_albedo, scatter_anisotropy);
};

/// The medium beneath a surface. It means something only where Surface::bounds_volume is set.
template <class T>
GLTFMAT_DEVICE Medium<T> interior_medium(const Surface<T>& s) {
  return {detail::bending_ior(s), s.dispersion,        s.attenuation_color,
          s.attenuation_distance, s.scattering_albedo, s.scatter_anisotropy};
}

/// The share of light that goes `distance` through a medium and is neither absorbed nor scattered,
/// by Beer's law.
/// Source: KHR_materials_volume, "Attenuation".
/// @param distance In world space. It may be infinite.
template <class T>
GLTFMAT_DEVICE Vec3<T> transmittance(const Medium<T>& medium, const detail::Same<T>& distance) {
  return transmittance(medium.attenuation_color, medium.attenuation_distance, distance);
}

/// The medium's IOR at one wavelength, for Context::outside_ior. It is always finite: from 1 to
/// 10,000.
/// @param wavelength_nm In nanometres, above 0.
template <class T>
GLTFMAT_DEVICE T ior_at(const Medium<T>& medium, const detail::Same<T>& wavelength_nm) {
  return detail::finite_ior(ior_at(medium.ior, medium.dispersion, wavelength_nm));
}

/// A ray meeting a surface, as a MediumStack needs to know it. medium_crossing() makes one.
template <class T>
struct MediumCrossing {
  /// Names the object. All of one volume's triangles share it.
  std::size_t id = 0;
  /// True if the ray runs against the outward geometric normal.
  bool entering = true;
  /// Where volumes overlap, the one with the highest priority fills the overlap. Among equals, the
  /// one entered last does, so the result then depends on the ray's direction.
  int priority = 0;
  /// If false, the surface is a thin wall, and crossing it changes no medium.
  bool bounds_volume = true;
  /// What the object is filled with.
  Medium<T> interior{};
};

/// Describes a hit for a MediumStack. It takes `float` or `double`, not packs.
/// @param surface The material at the hit.
/// @param id Names the object. All of one volume's triangles share it.
/// @param entering True if the ray runs against the outward geometric normal.
/// @param priority Where volumes overlap, the one with the highest priority fills the overlap.
template <class T>
GLTFMAT_DEVICE MediumCrossing<T> medium_crossing(const Surface<T>& surface, std::size_t id,
                                                 bool entering, int priority = 0) {
  return {id, entering, priority, surface.bounds_volume, interior_medium(surface)};
}

/// The volumes that one path is inside, such as ice in water in a glass.
/// Source: Schmidt and Budge (2002).
/// @tparam T `float` or `double`, not a pack.
/// @tparam Capacity How many volumes a path can be inside at once.
template <class T, std::size_t Capacity = 8>
class MediumStack {
 public:
  /// Starts a path in air.
  MediumStack() = default;

  /// Starts a path in `ambient`, which fills all space outside the volumes.
  GLTFMAT_DEVICE explicit MediumStack(const Medium<T>& ambient) { entries_[0].medium = ambient; }

  /// The medium that the path is in.
  [[nodiscard]] GLTFMAT_DEVICE const Medium<T>& current() const { return entries_[depth_].medium; }

  /// Whether another volume fills both sides of this surface. It is then no boundary, so do not
  /// shade it: call cross() and go straight on.
  [[nodiscard]] GLTFMAT_DEVICE bool is_covered(const MediumCrossing<T>& crossing) const {
    if (!crossing.bounds_volume) return false;
    const std::size_t level = crossing.entering ? 0 : find(crossing.id);
    return level == 0 ? level_for(crossing.priority) <= depth_ : level != depth_;
  }

  /// The medium that the surface's normal points into, for Context::outside_ior.
  [[nodiscard]] GLTFMAT_DEVICE const Medium<T>& outside(const MediumCrossing<T>& crossing) const {
    return crossing.bounds_volume && !crossing.entering ? outside(crossing.id) : current();
  }

  /// Enters or leaves the volume. Call it whenever the path goes through a surface. Leaving a
  /// volume that was never entered does nothing.
  /// @return False, with nothing changed, if the stack is full.
  [[nodiscard]] GLTFMAT_DEVICE bool cross(const MediumCrossing<T>& crossing) {
    if (!crossing.bounds_volume) return true;
    if (crossing.entering) return insert({crossing.id, crossing.priority, crossing.interior});
    leave(crossing.id);
    return true;
  }

  /// Whether another volume fills both sides of a surface, by its object's id alone and at
  /// priority 0. It cannot tell entering from leaving, so it is right only for a mesh that does not
  /// overlap itself.
  [[nodiscard]] GLTFMAT_DEVICE bool is_covered(std::size_t id) const {
    const std::size_t level = find(id);
    return level != 0 && level != depth_;
  }

  /// The medium outside an object, by its id alone and at priority 0. It too is right only for a
  /// mesh that does not overlap itself.
  [[nodiscard]] GLTFMAT_DEVICE const Medium<T>& outside(std::size_t id) const {
    return depth_ > 0 && entries_[depth_].id == id ? entries_[depth_ - 1].medium : current();
  }

  /// Enters the object `id`, which is filled with `medium`, at priority 0.
  /// @return False, with nothing changed, if the stack is full.
  [[nodiscard]] GLTFMAT_DEVICE bool enter(std::size_t id, const Medium<T>& medium) {
    return insert({id, 0, medium});
  }

  /// Leaves the object `id`. It does nothing if the path is not inside that, as happens at an open
  /// mesh.
  GLTFMAT_DEVICE void leave(std::size_t id) {
    const std::size_t level = find(id);
    if (level == 0) return;
    for (std::size_t i = level; i < depth_; ++i) entries_[i] = entries_[i + 1];
    --depth_;
  }

 private:
  struct Entry {
    std::size_t id = 0;
    int priority = 0;
    Medium<T> medium;
  };

  [[nodiscard]] GLTFMAT_DEVICE std::size_t find(std::size_t id) const {
    std::size_t level = depth_;
    while (level > 0 && entries_[level].id != id) --level;
    return level;
  }

  /// Where a volume that is entered now would lie.
  [[nodiscard]] GLTFMAT_DEVICE std::size_t level_for(int priority) const {
    std::size_t level = depth_;
    while (level > 0 && entries_[level].priority > priority) --level;
    return level + 1;
  }

  GLTFMAT_DEVICE bool insert(const Entry& entry) {
    if (depth_ == Capacity) return false;
    const std::size_t level = level_for(entry.priority);
    for (std::size_t i = ++depth_; i > level; --i) entries_[i] = entries_[i - 1];
    entries_[level] = entry;
    return true;
  }

  /// Level 0 is the ambient medium. Above it they rise by priority, and then by time of entry.
  std::array<Entry, Capacity + 1> entries_{};
  std::size_t depth_ = 0;
};

}  // namespace gltfmat
