// The public shader functions that make a Surface.
#pragma once

#include "../switches.hpp"
#include "shapes.hpp"

namespace gltfmat::detail::recording {

/// `surface`, with the defaults in the fields of each feature that is left out. The test takes a
/// feature's member of ShaderFeatures, and the place of its bit among the switches.
template <class Test>
Surface<Real> without(Surface<Real> surface, const Test& is_left_out) {
  const Surface<Real> plain{};
  int bit = switches::first_feature;
  for_each_shader_feature<Real>(
      [&](const char* /*name*/, auto member, const auto& /*is_used*/, auto... own) {
        if (is_left_out(member, bit++)) ((surface.*own = plain.*own), ...);
      });
  return surface;
}

inline auto not_among(const std::optional<ShaderFeatures>& features) {
  return [features](auto member, int /*bit*/) { return features && !(*features.*member); };
}

/// Without what GLTFMAT_FEATURES or the options leave out. The options come last, so that their
/// defaults are still constants when the route is chosen.
inline Surface<Real> switched(const Surface<Real>& surface,
                              const std::optional<ShaderFeatures>& features) {
  const auto body = [](const Surface<Real>& whole) {
    return without(whole, [](auto /*member*/, int bit) {
      const Flag is_off = (setting(switches::features) & setting(bit)) == 0;
      const std::string name = switch_names()[bit].substr(std::strlen("gltfmat_feature_"));
      ShaderCalls<Real>::label(("no_" + name).c_str(), is_off);
      return is_off;
    });
  };
  const Surface<Real> enabled = call("switched", "", {"surface"}, body, surface);
  ShaderCalls<Real>::label("enabled", enabled);
  return without(enabled, not_among(features));
}

/// A surface that is unknown but for the features that are left out. Every function then takes
/// those fields of any surface to hold their defaults.
inline Surface<Real> assumed_surface(const std::optional<ShaderFeatures>& features) {
  Surface<Real> surface{};
  Type root;
  const std::vector<const Variable*> variables = Walker(root)("", surface).variables;
  const List<Leaf> leaves = leaves_of(root);
  record_each(variables, Op::input, leaves);
  surface = without(surface, not_among(features));
  for (int i = 0; i < leaves.count(); ++i) {
    std::optional<std::vector<double>>& constant = leaves[i].path.back()->constant;
    if (const std::optional<double> value = literal(*variables.begin()[i]))
      (constant ? *constant : constant.emplace()).push_back(*value);
  }
  return surface;
}

inline TexelArray<Real> no_texels() {
  TexelArray<Real> texels;
  for (std::size_t i = 0; i < slot_count; ++i)
    texels.values[i] = neutral<Real>(static_cast<TextureSlot>(i));
  return texels;
}

/// is_srgb() of a slot that is known only when the shader runs.
inline Flag is_srgb_slot(const Integer& slot) {
  Flag found = false;
  for (int i = 0; i < static_cast<int>(slot_count); ++i) {
    if (is_srgb(static_cast<TextureSlot>(i))) found = found || slot == i;
  }
  return found;
}

/// Slots that are read alike share a function.
inline Texel<Real> decoded_texel(const Texel<Real>& texel, SlotSet slot, const Flag& is_linear) {
  const auto body = [slot](const Texel<Real>& raw, const Flag& decoded) {
    Texel<Real> linear = linear_texel(raw, slot, true);
    if (~decoded) linear = linear_texel(raw, slot, false);
    ShaderCalls<Real>::label("color", linear);
    return linear;
  };
  const char* const name = (slot & unbounded_slots) != 0 ? "linear_unbounded_color"
                           : (slot & srgb_slots) != 0    ? "linear_color"
                                                         : "linear_data";
  return call(name, "", {"raw", "sampler_decodes_srgb"}, body, texel, is_linear);
}

/// With a field for each slot, so that those of a feature that is left out vanish too.
struct LinearTexels : TexelArray<Real> {};

inline void fields(Walker& field, const LinearTexels& texels) {
  field.named("LinearTexels");
  for (std::size_t i = 0; i < slot_count; ++i)
    field(snake_name(static_cast<TextureSlot>(i)), texels.values[i]);
}

inline LinearTexels linear_texels(const Symbol<SlotSet>& used_slots, const TexelArray<Real>& raw,
                                  const Flag& sampler_decodes_srgb) {
  LinearTexels texels{no_texels()};
  const auto decode = [&](std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) {
      const SlotSet slot = slot_set(static_cast<TextureSlot>(i));
      if ((used_slots & slot) != 0)
        texels.values[i] = decoded_texel(raw.values[i], slot, sampler_decodes_srgb);
    }
  };
  decode(0, core_slot_count);
  if ((used_slots & (all_slots & ~core_slots)) != 0) decode(core_slot_count, slot_count);
  return texels;
}

inline Surface<Real> resolved(const MaterialRows<Real>& material, const TexelArray<Real>& raw,
                              const Texel<Real>& vertex_color, const Flag& sampler_decodes_srgb,
                              const std::optional<ShaderFeatures>& features) {
  const Symbol<SlotSet> used_slots = material.used_slots & setting(switches::textures);
  const LinearTexels texels = call("linear_texels", "", {"slots", "raw", "sampler_decodes_srgb"},
                                   linear_texels, used_slots, raw, sampler_decodes_srgb);
  const auto apply_all = [&](const MaterialRows<Real>& m, const Symbol<SlotSet>& used,
                             const LinearTexels& linear, const Texel<Real>& color) {
    Surface<Real> surface{};
    detail::apply<Real>({m.factors, m.features, {linear, used, all_slots}}, color, surface);
    return without(surface, not_among(features));
  };
  return switched(call("textured", "", {"material", "slots", "texels", "vertex_color"}, apply_all,
                       material, used_slots, texels, vertex_color),
                  features);
}

inline void define_materials(const ShaderOptions& options) {
  define(
      "texture_uv",
      "Where to look a texture up, from the mesh's TEXCOORD_n for n = slot.tex_coord.",
      {"slot", "uv"},
      [](const TextureRows<Real>& slot, const Vec2<Real>& uv) { return slot.transformed(uv); },
      TextureRows<Real>(), Vec2<Real>());
  define("is_srgb",
         "Whether the texture in a gltfmat_slot_* holds a colour, whose RGB is encoded as sRGB. "
         "Alpha, and every channel of the other slots, is linear.",
         {"slot"}, is_srgb_slot, Integer());
  define(
      "no_texels",
      "Texels that do what no texture does. Start from these, and replace those that you look up.",
      {}, no_texels);
  define(
      "resolve",
      "Applies each texel's decoding, channel and factor, then the linear COLOR_0 and the alpha "
      "mode. Set `sampler_decodes_srgb` if colour textures have an sRGB format.",
      {"material", "texels", "vertex_color", "sampler_decodes_srgb"},
      [&](const auto&... a) { return resolved(a..., options.features); }, MaterialRows<Real>(),
      TexelArray<Real>(), Texel<Real>(), Flag());
  define("default_surface", "glTF's default material, to fill in without gltfmat_resolve().", {},
         [] { return Surface<Real>{}; });
  define(
      "volume_rays",
      "Where refracted rays leave a volume, estimated from its baked thickness. `normal` and "
      "`to_viewer` are unit vectors in world space, and `normal` points out of the volume. `model` "
      "takes a column vector from mesh space to world space.",
      {"surface", "normal", "to_viewer", "model", "outside_ior"},
      [&](const Surface<Real>& surface, const auto&... a) {
        return volume_rays(switched(surface, options.features), a...);
      },
      Surface<Real>(), Vector(), Vector(), glm::mat<4, 4, Real>(), Real());
  define("mapped_normal", "The base's normal in world space, for gltfmat_antialiased().",
         {"surface", "mesh"}, mapped_normal<Real>, Surface<Real>(), Frame<Real>());
  define("mapped_clearcoat_normal", "The same for the clearcoat.", {"surface", "mesh"},
         mapped_clearcoat_normal<Real>, Surface<Real>(), Frame<Real>());
  define("antialiased",
         "The surface, with each roughness widened by how far its normal turns from one pixel to "
         "the next. Pass dFdx() and dFdy() of the two mapped normals.",
         {"surface", "normal_dx", "normal_dy", "clearcoat_normal_dx", "clearcoat_normal_dy"},
         antialiased<Real>, Surface<Real>(), Vector(), Vector(), Vector(), Vector());
}

}  // namespace gltfmat::detail::recording
