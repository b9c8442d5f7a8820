// What a BSDF needs to know besides its Surface.
#pragma once

#include "../optics/dispersion.hpp"

namespace gltfmat {

enum class Transport {
  /// The specs' BTDF, which carries energy. Right for paths from lights, and for camera paths
  /// that end in the medium where they began.
  energy,
  /// Also scales by (eta_v / eta_l)^2 across a volume boundary, for camera paths that may end in
  /// another medium.
  radiance,
};

template <class T>
struct Context {
  T outside_ior = T(1);  ///< Of the medium on the +Z side; finite, and 1 or more.
  /// Where dispersion is evaluated. The default gives `ior` itself; see optics/wavelength.hpp.
  T wavelength_nm = detail::num<T>(wavelength_d_nm);
  /// A floor under every roughness. From 0.04 up, smooth surfaces get highlights from point lights.
  T min_roughness = T(0);
  detail::Uniform<T, Transport> transport = Transport::energy;
  /// Of the medium on the +Z side. `outside_ior` has it applied, so only needs_wavelength() reads
  /// it.
  T outside_dispersion = T(0);
  /// At a ShadingPoint, light below a shading normal's horizon is lost, as in most rasterisers, and
  /// not mirrored. In a shader, GLTFMAT_RASTER sets it.
  detail::Uniform<T, bool> cut_off_at_horizon = false;

  GLTFMAT_MEMBERS(Context, outside_ior, wavelength_nm, min_roughness, transport,
                  outside_dispersion);
};

}  // namespace gltfmat
