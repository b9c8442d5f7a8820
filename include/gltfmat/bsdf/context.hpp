// What a BSDF needs to know besides its Surface.
#pragma once

#include "../optics/dispersion.hpp"

namespace gltfmat {

/// What a path carries, which decides how light is scaled where it crosses into or out of a volume.
enum class Transport {
  /// The specs' BTDF, which carries energy. It is right for paths from lights, and for camera paths
  /// that end in the medium where they began.
  energy,
  /// Also scales light by 1 / eta^2 at a volume's boundary, with eta as in PointSample::eta. A
  /// camera path needs that if it may end in another medium than it began in.
  radiance,
};

/// What shading needs to know besides the Surface. The defaults are for a surface in air.
template <class T>
struct Context {
  /// The IOR of the medium that the normal points into, at `wavelength_nm`: finite, and 1 or more.
  T outside_ior = T(1);
  /// The wavelength at which dispersion is evaluated, in nanometres. The default of 587.56 gives
  /// `ior` itself. Draw one for each path; see WavelengthSample.
  T wavelength_nm = detail::num<T>(wavelength_d_nm);
  /// A floor under every roughness, from 0 to 1. From 0.04 up there are no mirrors, so smooth
  /// surfaces get highlights from point lights.
  T min_roughness = T(0);
  /// Whether light is scaled where it crosses a volume's boundary.
  detail::Uniform<T, Transport> transport = Transport::energy;
  /// The dispersion of the medium that the normal points into. `outside_ior` has it applied
  /// already, so only needs_wavelength() reads it.
  T outside_dispersion = T(0);
  /// If set, a ShadingPoint loses the light below its shading normal's horizon, as most rasterisers
  /// do. Otherwise that light is mirrored, and so kept. In a shader, `GLTFMAT_RASTER` sets it.
  detail::Uniform<T, bool> cut_off_at_horizon = false;

  GLTFMAT_MEMBERS(Context, outside_ior, wavelength_nm, min_roughness, transport,
                  outside_dispersion);
};

}  // namespace gltfmat
