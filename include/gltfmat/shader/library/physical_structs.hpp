// The same as lobe_structs.hpp, for the structs that only the physical model has.
#pragma once

#include "../../bsdf/physical/model.hpp"
#include "lobe_structs.hpp"

namespace gltfmat::detail::recording {

inline void fields(Walker& field, const ExactCurve<Real>& s) {
  field.named("ExactCurve")("eta", s.eta)("head_on", s.head_on)("scale", s.scale);
}

// What the microfacets lose.
inline void fields(Walker& field, const Left<Real>& s) {
  field.named("Left")("masked", s.masked)("beneath", s.beneath);
}
template <class Value>
void fields(Walker& field, const Faces<Value>& s) {
  field("outer", s.outer)("inner", s.inner);
}
template <class Grid>
void list_rows(Walker& field, const std::string& table, const Rows<Real, Grid>& s) {
  field(table + "_eta", s.eta.offset)(table + "_eta_fraction", s.eta.fraction);
  field(table + "_row", s.roughness.offset)(table + "_row_fraction", s.roughness.fraction);
}
inline void fields(Walker& field, const ReflectionLoss<Real>& s) {
  field.named("ReflectionLoss")("roughness", s.roughness)("f0", s.f0)("f90", s.f90);
  list_rows(field, "table", s.rows);
  field("rebound", s.rebound).spliced("mean", s.mean);
}
inline void fields(Walker& field, const GlassLoss<Real>& s) {
  field.named("GlassLoss")("eta", s.eta)("mirror_weight", s.mirror_weight)("weights", s.weights);
  field("critical_cosine", s.critical.cosine)("inverse_gap", s.critical.inverse_gap);
  list_rows(field, "entering", s.entering);
  list_rows(field, "leaving", s.leaving);
  field.spliced("mean", s.means).spliced("mean_entry", s.mean_entries);
}
template <class Value>
void fields(Walker& field, const GlassLobes<Value>& s) {
  field.spliced("albedo", s.albedo).spliced("density", s.density);
}
inline void fields(Walker& field, const Bounce<Real>& s) {
  field.named("Bounce")("reflection", s.reflection)("roughness", s.roughness);
  field("extra_entering", s.extra_entering);
}
inline void fields(Walker& field, const StretchedLoss<Real>& s) {
  field.named("StretchedLoss")("alpha_t", s.stretch.alpha_t)("direction", s.stretch.direction);
  field("squeeze", s.squeeze)("eta", s.eta)("has_dielectric", s.has_dielectric);
}
inline void fields(Walker& field, const Squeezed<Real>& s) {
  field.named("Squeezed")("w", s.w)("alpha_t", s.alpha_t)("squeeze", s.squeeze);
  field("squeezed_length", s.length)("cosine", s.cosine)("seen_roughness", s.seen_roughness);
}

inline void fields(Walker& field, const Sight<Real>& s) {
  field.named("Sight")("w", s.w)("alpha_t", s.alpha_t)("alpha_b", s.alpha_b);
}
inline void fields(Walker& field, const IntegratedShares<Real>& s) {
  field.named("IntegratedShares")("bare_reflection", s.bare_reflection)("filmed_reflection",
                                                                        s.filmed_reflection);
  field("bare_glass", s.bare_glass)("filmed_glass", s.filmed_glass);
}
inline void fields(Walker& field, const VisibleNormal<Real>& s) {
  field.named("VisibleNormal")("h", s.h)("cosine", s.cosine)("share", s.share);
}

// A film.
inline void fields(Walker& field, const FilmLoss<Real>& s) {
  field.spliced("film", s.film)("typical", s.typical)("rest", s.rest)("rebound", s.rebound);
  field.named("FilmLoss")("mean_beneath", s.mean_beneath);
}
inline void fields(Walker& field, const FilmGlassLoss<Real>& s) {
  field.named("FilmGlassLoss")("typical", s.typical)("rest", s.rest).spliced("mean", s.means);
}
inline void fields(Walker& field, const FilmSide<Real>& s) {
  field.named("FilmSide")("sight", s.sight)("integrated", s.integrated)("bounce", s.bounce);
  field("dense", s.dense)("glass_entry", s.glass_entry);
}
inline void fields(Walker& field, const FilmLobes<Real>& s) {
  field.named("FilmLobes")("beneath", s.beneath)("density", s.density).spliced("glass", s.glass);
}

// The broad lobes.
inline void fields(Walker& field, const Compensation<Real>& s) {
  field("pigment", s.pigment)("opaque", s.opaque)("loss", s.loss)("rebound", s.rebound);
}
inline void fields(Walker& field, const Compensation<Real>::View& s) {
  field("albedo", s.albedo)("density", s.density);
}
inline void fields(Walker& field, const LayeredCompensation<Real>& s) {
  field("pigment", s.pigment)("base_color", s.base_color)("opaque", s.opaque)("thick", s.thick);
  field("bare", s.bare).spliced("integrated", s.integrated);
  field("stretch", s.stretch)("loss", s.loss)("boundary", s.boundary);
  field("film", s.film)("film_glass", s.film_glass);
  field("passing", s.passing)("rebound", s.rebound);
}
inline void fields(Walker& field, const CompensationView<Real>& s) {
  field("albedo", s.albedo)("density", s.density).spliced("glass", s.glass)("eta", s.eta);
  field("lost", s.lost)("film", s.film);
}

// Sheen.
inline void fields(Walker& field, const CappedSheen<Real>& s) {
  field.named("CappedSheen")("color", s.color)("charlie", s.charlie)("row", s.row);
  field("dip", s.dip)("diffuse_scale", s.diffuse_scale);
}
inline void fields(Walker& field, const SheenShape<Real>& s) {
  field.named("SheenShape")("width", s.width)("hollow", s.hollow)("lean", s.lean)("bias", s.bias);
  field("towards", s.towards);
}
inline void fields(Walker& field, const CappedSheenView<Real>& s) {
  field.named("CappedSheenView")("v", s.v)("entry", s.entry)("lambda", s.lambda)("shape", s.shape);
}

}  // namespace gltfmat::detail::recording
