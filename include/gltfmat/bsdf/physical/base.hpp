// The base of a material in the physical model: the specular lobe, Kulla and Conty's lobes for what
// it loses, and the coupled diffuse lobe. It is opaque.hpp with the extensions that change those.
#pragma once

#include "../specular_albedo.hpp"
#include "exact_fresnel.hpp"
#include "film_albedo.hpp"
#include "glass_loss.hpp"
#include "lobe_choice.hpp"

namespace gltfmat::detail {

template <class T>
struct PhysicalBase {
  SpecularLobe<T, ExactFresnel<T>> specular;
  ReflectionLoss<T> loss;
  Maybe<FilmAlbedo<T>> film;
  Maybe<GlassLoss<T>> glass_loss;
  CoupledDiffuse<T> diffuse{};
  KullaConty<T> multiple{};        ///< For a mirror's loss: that of all but volume glass.
  KullaConty<T> glass_multiple{};  ///< For the loss of volume glass.
  T specular_probability = T(0);
  T total_weight = T(0);  ///< Of all lobes.
  GLTFMAT_MEMBERS(PhysicalBase, specular, loss, film, glass_loss, diffuse, multiple, glass_multiple,
                  specular_probability, total_weight);

  /// A thin wall masks its transmission like its reflection, so both lose what a mirror loses.
  GLTFMAT_INLINE PhysicalBase(const Surface<T>& s, const Context<T>& context,
                              const Viewer<T>& viewer)
      : specular(make<decltype(specular), T>(s, context, viewer, s.bounds_volume)),
        loss(loss_of(specular)) {
    const AnisotropicGgx<T>& ggx = specular.ggx;
    const ExactFresnel<T>& fresnel = specular.fresnel;
    const Vec3<T>& v = viewer.v;
    // The shares of the material that are no metal.
    const T opaque = (1 - s.metallic) * (1 - s.transmission);
    const T glass = (1 - s.metallic) * s.transmission;
    const T volume = only_where(s.bounds_volume, glass);
    const T thin = glass - volume;

    Bounce<T> bounce = bounce_from(v);
    const T once = loss.reflected_once(bounce);
    T opaque_once = once;
    if (any(opaque > 0)) {
      Vec3<T> mean_passed = splat(loss.passed(loss.mean));
      if (fresnel.dielectric_film) {
        film.emplace(*fresnel.dielectric_film);
        mean_passed = under_film(loss.mean, film->mean_reflectance(ggx));
      }
      Vec3<T> passed = passed_from(v, bounce);
      diffuse = CoupledDiffuse<T>(diffuse_colors(s), passed, mean_passed, loss.f0);
      diffuse.falloff += max_value(s.sheen_color) * s.sheen_roughness * num<T>(falloff_by_sheen);
      if (film) opaque_once += loss.passed(bounce) - mean_value(passed);
    }

    Sides<Vec3<T>> color{
        loss.dielectric_multiple * (opaque + thin),
        s.base_color * (thin * maximum(1 - max_value(loss.dielectric_multiple), 0))};
    if (any(s.metallic > 0)) color.reflected += loss.metal_multiple(s.base_color) * s.metallic;
    multiple = mirror_compensation(color, bounce, loss, ggx.roughness());

    T lost = bounce.masked;
    if (any(volume > 0 && ggx.rough)) {
      glass_loss.emplace(ggx, fresnel.curve, loss);
      const T own = glass_loss->at(ggx, v, viewer.eta < 1, bounce);
      glass_multiple = glass_loss->compensation(volume * own, viewer.eta < 1, s.base_color,
                                                loss.dielectric_multiple);
      glass_multiple.smoothness = multiple.smoothness;
      lost = select(s.bounds_volume, own, lost);
    }

    const T glass_albedo =
        mix(max_value(s.base_color), T(1), select(viewer.eta < 1, T(1), once)) * (1 - lost);
    const T albedo = opaque_once * opaque + glass_albedo * glass +
                     metal_albedo(s.base_color, bounce, ggx.alpha_t, v) * s.metallic;
    const T least = maximum(fresnel.iridescence * num<T>(least_weight_of_film),
                            only_where(glass > 0 && ggx.rough, num<T>(least_weight_of_glass)));
    const T f90 = maximum(maximum(s.specular, s.metallic), fresnel.iridescence);
    const T own_weight = specular_weight(maximum(albedo, least), f90, v);
    total_weight =
        set_probabilities(diffuse, multiple, own_weight + glass_multiple.weights().total());
    GLTFMAT_SHADER_NAMES(opaque, glass, volume, thin, bounce, once, opaque_once, color, lost,
                         glass_albedo, albedo, least, f90, own_weight);
    glass_multiple.probability = glass_multiple.weights() * (1 / total_weight);
    specular_probability = own_weight / total_weight;
  }

  GLTFMAT_INLINE static ReflectionLoss<T> loss_of(const SpecularLobe<T, ExactFresnel<T>>& lobe) {
    const ExactFresnel<T>& fresnel = lobe.fresnel;
    const T roughness = lobe.ggx.roughness();
    return make<ReflectionLoss<T>, T>(
        roughness, fresnel.curve.eta, fresnel.dielectric_f0, fresnel.dielectric_f90,
        anisotropic_mean_scale(lobe.ggx, fresnel.curve.eta, StretchGrid::reflection_mean));
  }

  /// Roughly its albedo.
  GLTFMAT_INLINE T weight() const { return minimum(total_weight, 1); }

  /// Here and below, `w` is above the surface.
  GLTFMAT_INLINE Bounce<T> bounce_from(const Vec3<T>& w) const {
    const Mask<T> anisotropic = specular.ggx.is_anisotropic();
    Bounce<T> bounce{T(0), T(0)};
    if (!all(anisotropic)) bounce = loss.at(w.z);
    if (any(anisotropic)) {
      Bounce<T> own = anisotropic_bounce(specular.ggx, specular.fresnel.curve.eta, w,
                                         specular.fresnel.metallic < 1);
      bounce = {select(anisotropic, own.masked, bounce.masked),
                select(anisotropic, own.rise, bounce.rise)};
    }
    return bounce;
  }

  /// ReflectionLoss::passed(), where the film has this mean reflectance.
  GLTFMAT_INLINE Vec3<T> under_film(const Bounce<T>& bounce, const Vec3<T>& reflectance) const {
    Vec3<T> reflected =
        reflectance * (1 - bounce.masked) + loss.dielectric_multiple * bounce.masked;
    return mix(splat(loss.passed(bounce)), clamped(T(1) - reflected, 0, 1),
               specular.fresnel.iridescence);
  }

  /// What the opaque dielectric passes to the diffuse lobe.
  GLTFMAT_INLINE Vec3<T> passed_from(const Vec3<T>& w, const Bounce<T>& bounce) const {
    Vec3<T> passed = splat(loss.passed(bounce));
    if (film) {
      Vec2<T> like = isotropic_angles(specular.ggx, w);
      passed =
          under_film(bounce, film->reflectance(*specular.fresnel.dielectric_film, like.x, like.y));
    }
    return passed;
  }

  /// The diffuse lobe at a light's cosine, over its mean. It takes the azimuth between x and y.
  GLTFMAT_INLINE Vec3<T> diffuse_profile(const T& cosine) const {
    GLTFMAT_SHADER_METHOD(diffuse_profile, *this, cosine);
    const T sine = safe_sqrt((1 - square(cosine)) * 0.5F);
    Vec3<T> w(sine, sine, cosine);
    GLTFMAT_SHADER_NAMES(sine, w);
    return passed_from(w, bounce_from(w)) * diffuse.inverse_mean_passed;
  }

  GLTFMAT_INLINE Evaluation<T> evaluate(const Light<T>& light) const {
    GLTFMAT_SHADER_METHOD(evaluate, *this, light);
    const Vec3<T>& l = light.l;
    const Mask<T> has_diffuse = diffuse.weights().total() > 0;
    Evaluation<T> sum;
    if (any(light.side * l.z >= 0 && (specular.ggx.rough || has_diffuse))) {
      Bounce<T> bounce = bounce_from(upper(l));
      if (any(specular.ggx.rough)) {
        sum = specular.evaluate(light).own.scaled(T(1), specular_probability) +
              multiple.evaluate(light, bounce.masked);
      }
      if (any(has_diffuse)) sum = sum + diffuse.evaluate(light, passed_from(upper(l), bounce));
      if (glass_loss) {
        const Mask<T> dense = select(l.z < 0, specular.eta - 1, 1 - specular.eta) > 0;
        const T lost = glass_loss->at(specular.ggx, upper(l), dense, bounce);
        sum = sum + glass_multiple.evaluate(light, lost);
      }
    }
    return sum;
  }

  GLTFMAT_INLINE LobeSample<T> sample(const RandomNumbers<T>& u) const {
    GLTFMAT_SHADER_METHOD(sample, *this, u);
    // u.choice picks the diffuse lobe first, and each of the others from its start on.
    const T multiple_start = diffuse.probability.total();
    const T glass_start = multiple_start + multiple.probability.total();
    const T specular_start = glass_start + glass_multiple.probability.total();
    const Mask<T> is_diffuse = u.choice < multiple_start;
    const Mask<T> is_multiple = u.choice >= multiple_start && u.choice < glass_start;
    const Mask<T> is_glass = u.choice >= glass_start && u.choice < specular_start;
    LobeSample<T> drawn;
    if (any(u.choice >= specular_start)) {
      drawn = specular.sample(u.within(specular_start, specular_probability));
      drawn.probability *= specular_probability;
    }
    if (any(is_diffuse)) drawn.take(is_diffuse, diffuse.sample(u), T(1));
    if (any(is_multiple)) drawn.take(is_multiple, multiple.sample(u, multiple_start), T(1));
    if (any(is_glass)) drawn.take(is_glass, glass_multiple.sample(u, glass_start), T(1));
    GLTFMAT_SHADER_NAMES(multiple_start, glass_start, specular_start, is_diffuse, is_multiple,
                         is_glass, drawn);
    return drawn;
  }

  GLTFMAT_INLINE Albedos<T> albedo() const {
    GLTFMAT_SHADER_METHOD(albedo, *this);
    Sides<Vec3<T>> regained = multiple.albedo + glass_multiple.albedo;
    GLTFMAT_SHADER_NAMES(regained);
    return {diffuse.albedo,
            within_unit_albedo(specular_albedo(specular), diffuse.albedo + regained) + regained,
            specular.ggx.roughness()};
  }

  GLTFMAT_INLINE Vec3<T> see_through(const T& /*cosine*/) const { return straight_on(specular); }
  GLTFMAT_INLINE Mask<T> is_delta() const {
    Sides<T> broad = max_value(diffuse.albedo + multiple.albedo + glass_multiple.albedo);
    return broad.total() == 0 && specular.is_delta();
  }
};

}  // namespace gltfmat::detail
