// The structs within a ShadingPoint, and those that its helpers pass on. A member that is left
// out here stops the generator if any shader reads it.
#pragma once

#include "public_structs.hpp"

namespace gltfmat::detail::recording {

inline void fields(Walker& field, const Viewer<Real>& s) {
  field.named("Viewer")("v", s.v)("eta", s.eta);
}
inline void fields(Walker& field, const Parts<Real>& s) {
  field.named("Parts")("diffuse", s.diffuse)("specular", s.specular);
}
inline void fields(Walker& field, const Response<Real>& s) {
  field.named("Response")("f", s.f)("pdf", s.pdf);
}
inline void fields(Walker& field, const Draw<Real>& s) {
  field.named("Draw")("direction", s.direction)("light", s.light)("chance", s.chance);
  field("delta", s.delta)("broad", s.broad)("crosses", s.crosses);
}
inline void fields(Walker& field, const Quotient<Real>& s) {
  field.named("Quotient")("above", s.above)("below", s.below);
}
inline void fields(Walker& field, const Share<Real>& s) {
  field.named("Share")("amount", s.amount)("cosine", s.cosine);
}
template <class Value>
void fields(Walker& field, const Sides<Value>& s) {
  field.named(std::is_same_v<Value, Real>         ? "Sides"
              : std::is_same_v<Value, Vec3<Real>> ? "SideColors"
                                                  : "SideShares");
  field("reflected", s.reflected)("transmitted", s.transmitted);
}
inline void fields(Walker& field, const Boundary<Real>& s) {
  field.named("Boundary")("volume", s.volume)("eta", s.eta)("scales_radiance", s.scales_radiance);
}

// Microfacets.
inline void fields(Walker& field, const Smith<Real>& s) {
  field.named("Smith")("cosine", s.cosine)("root", s.root);
}
inline void fields(Walker& field, const Ggx<Real>& s) {
  field.named("Ggx")("alpha", s.alpha)("rough", s.rough);
}
inline void fields(Walker& field, const Stretch<Real>& s) {
  field.named("Stretch")("alpha_t", s.alpha_t)("direction", s.direction);
}
inline void fields(Walker& field, const AnisotropicGgx<Real>& s) {
  fields(field, static_cast<const Ggx<Real>&>(s));
  field.named("AnisotropicGgx")("stretch", s.stretch);
}

// Fresnel terms.
inline void fields(Walker& field, const Tinted<Real>& s) {
  field.named("Tinted")("color", s.color)("scale", s.scale)("white", s.white);
}
inline void fields(Walker& /*field*/, const SchlickCurve<Real>& /*s*/) {}
template <class Curve>
void fields(Walker& field, const Fresnel<Real, Curve>& s) {
  fields(field, static_cast<const Curve&>(s));
  field.named("Fresnel")("base_color", s.base_color)("f0", s.f0)("specular", s.specular);
}
inline void fields(Walker& field, const Film<Real>& s) {
  field.named("Film")("eta", s.eta)("outer_f0", s.outer_f0);
  field("path_difference_nm", s.path_difference_nm)("inner_f0", s.inner_f0)("cos_phi", s.cos_phi);
}
template <class Curve>
void fields(Walker& field, const Iridescent<Real, Curve>& s) {
  fields(field, static_cast<const Fresnel<Real, Curve>&>(s));
  field.named("Iridescent")("strength", s.strength);
  field("on_metal", s.on_metal)("on_dielectric", s.on_dielectric);
}
inline void fields(Walker& field, const Split<Real>& s) {
  field.named("Split")("dielectric_fresnel", s.dielectric_fresnel);
  field("metal_fresnel", s.metal_fresnel)("beneath", s.beneath)("through", s.through);
}
inline void fields(Walker& field, const Microfacet<Real>& s) {
  field.named("Microfacet")("d", s.d)("split", s.split)("diffuse_beneath", s.diffuse_beneath);
}

// The broad lobes.
inline void fields(Walker& field, const Pigment<Real>& s) {
  field.named("Pigment")("reflected", s.reflected);
}
inline void fields(Walker& field, const TranslucentPigment<Real>& s) {
  field.named("TranslucentPigment")("reflected", s.reflected)("transmitted", s.transmitted);
  field("is_translucent", s.is_translucent);
}
template <class Colors>
void fields(Walker& field, const Lambert<Real, Colors>& s) {
  field.named("Lambert")("pigment", s.pigment)("share", s.share)("most_beneath", s.most_beneath);
}

// The base.
template <class Model, Scope S>
void fields(Walker& field, const Base<Real, Model, S>& s) {
  field.named("Base").spliced("facets", s.facets).spliced("fresnel", s.fresnel);
  field.spliced("broad", s.broad);
  field("metallic", s.metallic)("transmission", s.transmission)("volume", s.volume);
}
template <class Model, Scope S>
void fields(Walker& field, const BaseView<Real, Model, S>& s) {
  field.named("BaseView")("viewer", static_cast<const Viewer<Real>&>(s))("smith", s.smith);
  if constexpr (Model::compensates) field.spliced("broad", s.broad);
}
inline void fields(Walker& field, const Passed<Real>& s) {
  field.named("Passed")("reflected", s.reflected)("transmitted", s.transmitted);
}
inline void fields(Walker& field, const BroadShape<Real>& s) {
  field.named("BroadShape")("dip", s.dip)("grazing", s.grazing)("diffuse", s.diffuse);
  field("ring", s.ring);
}
inline void fields(Walker& field, const BaseOdds<Real>& s) {
  field.named("BaseOdds")("broad", s.broad)("microfacet", s.microfacet);
  field.spliced("near", s.shapes.reflected).spliced("far", s.shapes.transmitted);
  field("total", s.total)("typical", s.typical)("ring_cosine", s.ring.cosine);
}
inline void fields(Walker& field, const BaseAlbedo<Real>& s) {
  field.named("BaseAlbedo")("diffuse", s.diffuse)("specular", s.specular);
}
template <class Model, Scope S>
void fields(Walker& field, const Bare<Real, Model, S>& s) {
  field.named("Bare")("boundary", s.boundary)("base", s.base);
}
template <class Model, Scope S>
void fields(Walker& field, const BareView<Real, Model, S>& s) {
  field.named("BareView")("base", s.base);
}

// The layers.
inline void fields(Walker& field, const Charlie<Real>& s) {
  field.named("Charlie")("inv_r", s.inv_r)("t", s.t)("twice_middle", s.twice_middle);
}
inline void fields(Walker& field, const SheenLayer<Real>& s) {
  field.named("SheenLayer")("color", s.color)("charlie", s.charlie);
  field("row", s.row.offset)("row_fraction", s.row.fraction);
}
inline void fields(Walker& field, const SheenView<Real>& s) {
  field.named("SheenView")("v", s.v)("entry", s.entry)("lambda", s.lambda);
}
inline void fields(Walker& field, const ClearcoatLayer<Real>& s) {
  field.named("ClearcoatLayer")("strength", s.strength)("facets", s.facets);
}
inline void fields(Walker& field, const ClearcoatView<Real>& s) {
  field.named("ClearcoatView")("frame", s.frame)("v", s.v)("smith", s.smith)("weight", s.weight);
  field("kept", s.kept);
}
template <class Model>
void fields(Walker& field, const Stack<Real, Model>& s) {
  field.named("Stack")("boundary", s.boundary)("base", s.base)("sheen", s.sheen)("coat", s.coat);
  field("lit", s.lit);
}
template <class Model>
void fields(Walker& field, const StackView<Real, Model>& s) {
  field.named("StackView")("base", s.base)("sheen", s.sheen)("coat", s.coat);
}
inline void fields(Walker& field, const StackOdds<Real>& s) {
  field.named("StackOdds")("base", s.base)("sheen", s.sheen)("coat", s.coat);
}
inline void fields(Walker& field, const LobeAlbedos<Real>& s) {
  field.named("LobeAlbedos")("base", s.base)("sheen", s.sheen)("coat", s.coat);
}

// The hit.
inline void fields(Walker& field, const Placement<Real>& s) {
  field.named("Placement")("frame", s.frame)("v", s.v)("up", s.horizon.up)("inside", s.inside);
  field("turn", s.turn);
}

/// A shader has one route, and so needs no union.
template <class Model>
void fields(Walker& field, const ShadingPoint<Real, Model>& point) {
  const Hit<Real, Model>& s = PointAccess::hit(point);
  field.named(
      "ShadingPoint",
      "A surface, placed on a mesh and seen from one direction. Its members are not public.");
  field("at", s.at)("to_viewer", s.to_viewer)("emission", s.emission)("alpha", s.alpha);
  field("eta", s.eta)("disperses", s.disperses);
  const auto list = [&](const auto& seen) {
    field("lobes", seen.lobes)("view", seen.view)("odds", seen.odds);
  };
  if (s.route == Route::opaque) {
    list(s.routes.opaque);
  } else if (s.route != Route::unlit) {
    s.routes.visit(s.route, list);
  }
  field.seal();
}

}  // namespace gltfmat::detail::recording
