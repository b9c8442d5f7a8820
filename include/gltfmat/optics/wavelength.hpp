// Dispersion in an RGB path tracer. Draw one wavelength for a path and keep it in Context. Multiply
// the path by its weight once, when it first needs_wavelength().
#pragma once

#include "../detail/vector.hpp"
#include "dispersion.hpp"

namespace gltfmat {

template <class T>
struct WavelengthSample {
  T wavelength_nm;
  Vec3<T> weight;  ///< Never negative, and white on average over u.

  GLTFMAT_MEMBERS(WavelengthSample, wavelength_nm, weight);
};

/// One of the three channels, for u in [0, 1), with the wavelength at which ior_at() gives that
/// channel of rgb_iors(). That wavelength is the same for every material.
template <class T>
constexpr WavelengthSample<T> sample_channel(const T& u) {
  using namespace detail;
  // The solutions of cauchy_scale * (λ^-2 - λd^-2) = -1/2 and +1/2.
  const T red_nm = num<T>(717.6216370965);
  const T blue_nm = num<T>(509.5496680996);
  const Mask<T> red = u * 3 < 1;
  const Mask<T> blue = u * 3 >= 2;
  return {select(red, red_nm, select(blue, blue_nm, num<T>(wavelength_d_nm))),
          {select(red, T(3), T(0)), select(red || blue, T(0), T(3)), select(blue, T(3), T(0))}};
}

/// A wavelength from 400 to 680 nm, for u in [0, 1). Blue fades into green around 493 nm, and
/// green into red around 587 nm. The weights always sum to 3, which keeps brightness free of
/// noise; they are not colorimetric.
template <class T>
constexpr WavelengthSample<T> sample_wavelength(const T& u) {
  using namespace detail;
  // Each ramp is symmetric about a third of the range, so every channel averages exactly 1.
  const T past_blue = clamped(u * 4.5F - 1, 0, 1);
  const T red = clamped(u * 4.5F - 2.5F, 0, 1);
  return {400 + u * 280, {red * 3, (past_blue - red) * 3, (1 - past_blue) * 3}};
}

}  // namespace gltfmat
