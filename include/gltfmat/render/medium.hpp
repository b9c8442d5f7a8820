// The inside of a volume, and the volumes that a path is inside.
#pragma once

#include <array>
#include <cstddef>

#include "../bsdf/boundary.hpp"
#include "../optics/attenuation.hpp"

namespace gltfmat {

/// `Medium<T>{}` is clear air.
template <class T>
struct Medium {
  T ior = T(1);  ///< The one that bends rays; 0 stands for infinity.
  T dispersion = T(0);
  Vec3<T> attenuation_color = detail::splat(T(1));
  T attenuation_distance = T(FLT_MAX);
  /// The share of the attenuated light that is scattered, not absorbed; see scattering.hpp.
  Vec3<T> scattering_albedo = detail::splat(T(0));
  T scatter_anisotropy = T(0);  ///< From -1, back, to 1, forward.

  GLTFMAT_MEMBERS(Medium, ior, dispersion, attenuation_color, attenuation_distance,
                  scattering_albedo, scatter_anisotropy);
};

/// What lies beneath a surface whose bounds_volume is set.
template <class T>
GLTFMAT_DEVICE Medium<T> interior_medium(const Surface<T>& s) {
  return {detail::bending_ior(s), s.dispersion,        s.attenuation_color,
          s.attenuation_distance, s.scattering_albedo, s.scatter_anisotropy};
}

/// The share of light that goes a distance in world space, neither absorbed nor scattered.
template <class T>
GLTFMAT_DEVICE Vec3<T> transmittance(const Medium<T>& medium, const detail::Same<T>& distance) {
  return transmittance(medium.attenuation_color, medium.attenuation_distance, distance);
}

/// The value for Context::outside_ior when this medium is outside.
template <class T>
GLTFMAT_DEVICE T ior_at(const Medium<T>& medium, const detail::Same<T>& wavelength_nm) {
  return detail::finite_ior(ior_at(medium.ior, medium.dispersion, wavelength_nm));
}

/// A ray meeting a surface, as a MediumStack needs to know it.
template <class T>
struct MediumCrossing {
  std::size_t id = 0;    ///< Names the object. All of one volume's triangles share it.
  bool entering = true;  ///< The ray runs against the outward geometric normal.
  /// Where volumes overlap, the highest priority fills the overlap. Among equals, the one entered
  /// last does, so the result then depends on the ray's direction.
  int priority = 0;
  bool bounds_volume = true;  ///< Any other surface changes no medium.
  Medium<T> interior{};
};

template <class T>
GLTFMAT_DEVICE MediumCrossing<T> medium_crossing(const Surface<T>& surface, std::size_t id,
                                                 bool entering, int priority = 0) {
  return {id, entering, priority, surface.bounds_volume, interior_medium(surface)};
}

/// The volumes around one path, such as ice in water in a glass, after Schmidt and Budge (2002).
template <class T, std::size_t Capacity = 8>
class MediumStack {
 public:
  MediumStack() = default;
  GLTFMAT_DEVICE explicit MediumStack(const Medium<T>& ambient) { entries_[0].medium = ambient; }

  /// The medium that the path is in.
  [[nodiscard]] GLTFMAT_DEVICE const Medium<T>& current() const { return entries_[depth_].medium; }

  /// Whether another volume fills both sides of this surface. It is then no boundary: call
  /// cross() and go straight on.
  [[nodiscard]] GLTFMAT_DEVICE bool is_covered(const MediumCrossing<T>& crossing) const {
    if (!crossing.bounds_volume) return false;
    const std::size_t level = crossing.entering ? 0 : find(crossing.id);
    return level == 0 ? level_for(crossing.priority) <= depth_ : level != depth_;
  }

  /// The medium on the side that the surface's normal points to, for Context::outside_ior.
  [[nodiscard]] GLTFMAT_DEVICE const Medium<T>& outside(const MediumCrossing<T>& crossing) const {
    return crossing.bounds_volume && !crossing.entering ? outside(crossing.id) : current();
  }

  /// Call it whenever the path goes through a surface. False, with nothing changed, when the
  /// stack is full.
  [[nodiscard]] GLTFMAT_DEVICE bool cross(const MediumCrossing<T>& crossing) {
    if (!crossing.bounds_volume) return true;
    if (crossing.entering) return insert({crossing.id, crossing.priority, crossing.interior});
    leave(crossing.id);
    return true;
  }

  // The same by id alone, at priority 0. These two cannot tell entering from leaving, so they are
  // right only for a mesh that does not overlap itself.
  [[nodiscard]] GLTFMAT_DEVICE bool is_covered(std::size_t id) const {
    const std::size_t level = find(id);
    return level != 0 && level != depth_;
  }
  [[nodiscard]] GLTFMAT_DEVICE const Medium<T>& outside(std::size_t id) const {
    return depth_ > 0 && entries_[depth_].id == id ? entries_[depth_ - 1].medium : current();
  }

  /// False, with nothing changed, when the stack is full.
  [[nodiscard]] GLTFMAT_DEVICE bool enter(std::size_t id, const Medium<T>& medium) {
    return insert({id, 0, medium});
  }

  /// Does nothing if the path is not inside `id`, as happens at an open mesh.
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
