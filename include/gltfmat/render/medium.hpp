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
  /// From the volume draft's subsurfaceColor, for a renderer that scatters; otherwise 0.
  Vec3<T> scattering_albedo = detail::splat(T(0));
};

/// What lies beneath a surface whose bounds_volume is set.
template <class T>
Medium<T> interior_medium(const Surface<T>& s) {
  return {detail::bending_ior(s), s.dispersion, s.attenuation_color, s.attenuation_distance,
          s.scattering_albedo};
}

/// The share of light left after a distance in world space.
template <class T>
Vec3<T> transmittance(const Medium<T>& medium, const detail::Same<T>& distance) {
  return transmittance(medium.attenuation_color, medium.attenuation_distance, distance);
}

/// The value for Context::outside_ior when this medium is outside.
template <class T>
T ior_at(const Medium<T>& medium, const detail::Same<T>& wavelength_nm) {
  return detail::finite_ior(ior_at(medium.ior, medium.dispersion, wavelength_nm));
}

/// The volumes around one path, such as ice in water in a glass. An id names an object.
/// Where volumes overlap, the one entered last fills the overlap, so a liquid may be modelled
/// to reach a little way into its glass.
template <class T, std::size_t Capacity = 8>
class MediumStack {
 public:
  MediumStack() = default;
  explicit MediumStack(const Medium<T>& ambient) { entries_[0].medium = ambient; }

  /// The medium that the path is in.
  [[nodiscard]] const Medium<T>& current() const { return entries_[depth_].medium; }

  /// The medium outside object `id`, whether the path is inside that object or not.
  [[nodiscard]] const Medium<T>& outside(std::size_t id) const {
    return depth_ > 0 && entries_[depth_].id == id ? entries_[depth_ - 1].medium : current();
  }

  /// Whether the path is inside `id` and a later volume covers it. Its surface is then no
  /// boundary: call leave() and go straight on.
  [[nodiscard]] bool is_covered(std::size_t id) const {
    const std::size_t level = find(id);
    return level != 0 && level != depth_;
  }

  /// False, with nothing changed, when the stack is full.
  [[nodiscard]] bool enter(std::size_t id, const Medium<T>& medium) {
    if (depth_ == Capacity) return false;
    entries_[++depth_] = {id, medium};
    return true;
  }

  /// Does nothing if the path is not inside `id`, as happens at an open mesh.
  void leave(std::size_t id) {
    const std::size_t level = find(id);
    if (level == 0) return;
    for (std::size_t i = level; i < depth_; ++i) entries_[i] = entries_[i + 1];
    --depth_;
  }

 private:
  struct Entry {
    std::size_t id = 0;
    Medium<T> medium;
  };

  [[nodiscard]] std::size_t find(std::size_t id) const {
    std::size_t level = depth_;
    while (level > 0 && entries_[level].id != id) --level;
    return level;
  }

  std::array<Entry, Capacity + 1> entries_{};  ///< Level 0 is the ambient medium.
  std::size_t depth_ = 0;
};

}  // namespace gltfmat
