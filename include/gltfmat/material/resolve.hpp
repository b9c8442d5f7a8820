// From a Material to the Surface at one point.
#pragma once

#include "material.hpp"
#include "sampler.hpp"
#include "surface.hpp"

namespace gltfmat {
namespace detail {

inline double coverage(const Material& material, double alpha) {
  if (material.alpha_mode == AlphaMode::blend) return alpha;
  return material.alpha_mode == AlphaMode::opaque || alpha >= material.alpha_cutoff ? 1 : 0;
}

}  // namespace detail

/// Applies each texture's UV transform, decoding, channel and factor, then the vertex colour and
/// the alpha mode. sampler.hpp says what a sampler is.
template <class T = float, class Sampler>
Surface<T> resolve(const Material& material, const Sampler& sampler,
                   const ResolveOptions& options = {}) {
  using namespace detail;
  const Texels<Sampler> texels(sampler, options.sampler_decodes_srgb);
  Surface<double> s;
  apply(material.pbr_metallic_roughness, texels, s);
  s.normal = texels.normal(material.normal_texture);
  s.emissive = material.emissive_factor * rgb(texels.srgb(material.emissive_texture));
  if (material.occlusion_texture) {
    s.occlusion =
        mix(1.0, texels.linear(material.occlusion_texture).x, material.occlusion_texture->strength);
  }

  for_each_extension([&](auto member) {
    if (const auto& extension = material.*member) apply(*extension, texels, s);
  });
  if (material.volume) {
    if (material.draft_volume) apply(*material.draft_volume, *material.volume, texels, s);
  } else if (material.draft_ior && !material.pbr_specular_glossiness) {
    apply(*material.draft_ior, texels, s);
  }

  const glm::dvec4 vertex_color(options.vertex_color);
  s.base_color *= rgb(vertex_color);
  s.alpha = coverage(material, s.alpha * vertex_color.w);
  return surface_cast<T>(s);
}

/// Without textures.
template <class T = float>
Surface<T> resolve(const Material& material, const ResolveOptions& options = {}) {
  return resolve<T>(material, detail::NoTextures(), options);
}

}  // namespace gltfmat
