// Dispersion in an RGB path tracer. Draw one wavelength for a path and keep it in Context. Multiply
// the path by its weight once, when it first needs_wavelength().
#ifndef GLTFMAT_OPTICS_WAVELENGTH_HPP
#define GLTFMAT_OPTICS_WAVELENGTH_HPP

#include "../detail/vector.hpp"
#include "dispersion.hpp"

namespace gltfmat {

/// One wavelength for a path, and the colour that it stands for. Put the wavelength in
/// Context::wavelength_nm, and multiply the path by the weight once, where it first
/// needs_wavelength().
template <class T>
struct WavelengthSample {
  T wavelength_nm;  ///< In nanometres.
  Vec3<T> weight;   ///< Linear RGB. Its mean over many samples is white.

  GLTFMAT_MEMBERS(WavelengthSample, wavelength_nm, weight);
};

/// Draws red, green or blue, so that a path tracer matches a rasteriser's three sharp images. The
/// wavelength is the one at which ior_at() gives that channel of rgb_iors(), which is the same for
/// every material. The weight is 3 in that channel, and 0 in the others.
/// @param u A random number in [0, 1).
template <class T>
constexpr WavelengthSample<T> sample_channel(const T& u) {
  using namespace detail;
  // The solutions of cauchy_scale * (lambda^-2 - lambda_d^-2) = -1/2 and +1/2.
  const T red_nm = num<T>(717.6216370965);
  const T blue_nm = num<T>(509.5496680996);
  const Mask<T> red = u * 3 < 1;
  const Mask<T> blue = u * 3 >= 2;
  GLTFMAT_SHADER_NAMES(red, blue);
  return {select(red, red_nm, select(blue, blue_nm, num<T>(wavelength_d_nm))),
          {select(red, T(3), T(0)), select(red || blue, T(0), T(3)), select(blue, T(3), T(0))}};
}

/// Draws a wavelength from 400 to 680 nm, for a smooth rainbow with the least noise. Blue fades
/// into green around 493 nm, and green into red around 587 nm. The channels of the weight always
/// sum to 3, which keeps brightness free of noise. They are never negative, but they are not the
/// colours that an eye would see.
/// @param u A random number in [0, 1).
template <class T>
constexpr WavelengthSample<T> sample_wavelength(const T& u) {
  using namespace detail;
  // Each ramp is symmetric about a third of the range, so every channel averages exactly 1.
  const T past_blue = clamped(u * 4.5F - 1, 0, 1);
  const T red = clamped(u * 4.5F - 2.5F, 0, 1);
  GLTFMAT_SHADER_NAMES(past_blue, red);
  return {400 + u * 280, {red * 3, (past_blue - red) * 3, (1 - past_blue) * 3}};
}

namespace detail {

/// exp(-x^2 / 2), where x is `offset` times one factor below 0 and another above.
template <class T>
GLTFMAT_INLINE T skewed_bell(const T& offset, const T& below, const T& above) {
  GLTFMAT_SHADER_FUNCTION(skewed_bell, offset, below, above);
  const T x = offset * select(offset < 0, below, above);
  return Number<T>::exp(maximum(x * x * -0.5F, -60));
}

/// A Gaussian with one width below its peak and another above, in nm.
template <class T>
GLTFMAT_INLINE T skewed_gaussian(const T& nm, double height, double peak, double below,
                                 double above) {
  return num<T>(height) * skewed_bell(nm - num<T>(peak), num<T>(1 / below), num<T>(1 / above));
}

}  // namespace detail

/// Draws a wavelength from 380 to 780 nm, with its true colour. It is drawn more often where the
/// eye sees more. The weight is its linear sRGB for the CIE 1931 observer under D65, over the
/// density. No pure wavelength lies within sRGB, so a channel can be negative: keep it so, and
/// clamp only the finished pixel.
/// @param u A random number in [0, 1).
template <class T>
GLTFMAT_DEVICE WavelengthSample<T> sample_spectrum(const T& u) {
  using namespace detail;
  // A logistic distribution about 530 nm with a scale of 50 nm, near the least variance of the
  // weight. `p` is its cumulative value, which runs from `first` at 380 nm to `last` at 780 nm.
  constexpr double first = 0.04742587317756678;
  constexpr double last = 0.9933071490757153;
  const T p = mix(num<T>(first), num<T>(last), u);
  const T nm = clamped(530 + 50 * Number<T>::log(p / (1 - p)), 380, 780);
  const T density = p * (1 - p) * num<T>(1 / (50 * (last - first)));

  // The colour matching functions times D65, per 100 nm. The form is that of Wyman, Sloan and
  // Shirley (2013), and the numbers are a least-squares fit to the CIE's tables of that product.
  Vec3<T> xyz(skewed_gaussian(nm, 0.9026, 596.8, 38.0, 31.9) +
                  skewed_gaussian(nm, 0.3978, 448.0, 18.3, 22.7) -
                  skewed_gaussian(nm, 0.0634, 514.2, 44.8, 11.6),
              skewed_gaussian(nm, 0.7515, 566.4, 47.8, 39.9) +
                  skewed_gaussian(nm, 0.3177, 533.3, 17.4, 26.3),
              skewed_gaussian(nm, 1.0220, 442.8, 15.6, 34.6) +
                  skewed_gaussian(nm, 0.9806, 456.3, 20.8, 15.5));
  Vec3<T> rgb(detail::dot(num<T>({3.24097, -1.53738, -0.49861}), xyz),
              detail::dot(num<T>({-0.96924, 1.87597, 0.04156}), xyz),
              detail::dot(num<T>({0.05563, -0.20398, 1.05697}), xyz));
  GLTFMAT_SHADER_NAMES(p, density, xyz, rgb);
  return {nm, rgb * (1 / (100 * density))};
}

}  // namespace gltfmat
#endif
