// The headings of a shader library, what stands under each, and the comment of each function that
// is not public. A function with a new GLTFMAT_SHADER_FUNCTION or GLTFMAT_SHADER_METHOD needs one
// here.
#pragma once

#include "../print/declarations.hpp"

namespace gltfmat::detail::recording {

inline std::vector<Chapter> chapters() {
  // clang-format off
  return {
    {"Vectors and frames",
     {"to_local", "to_world", "shading_frame", "uv_frame"},
     {{"max_value", "The largest channel, under its name in KHR_materials_specular."},
      {"cross", "The cross product."},
      {"normalize", "A unit vector. The zero vector stays zero."},
      {"upper", "`w` or its mirror image, just above the surface at the least."},
      {"reflect", "`v` mirrored about the unit vector `h`."},
      {"frame_around", "A frame around a unit normal, after Duff et al. (2017)."},
      {"tilted_axes", "The frame that a unit normal in tangent space makes of the axes."}}},

    {"Fresnel and refraction",
     {"f0_from_ior", "ior_from_f0", "dielectric_f0", "dielectric_f90",
      "specular_color_from_reflectance", "fresnel_schlick", "conductor_fresnel", "fresnel_mix",
      "fresnel_dielectric", "total_internal_reflection", "refracted_cosine", "refracted_direction"},
     {{"normal_reflectance",
       "F0 between two finite IORs. KHR_materials_ior:\n"
       "  f0 = ((ior - outside_ior) / (ior + outside_ior))^2"},
      {"base_weight",
       "What a dielectric's Fresnel term leaves for its base. KHR_materials_specular:\n"
       "  1 - max_value(fresnel)"},
      {"finite_ior",
       "An IOR to bend rays by: 10,000 at the most, and for the 0 that stands for infinity."},
      {"snell_discriminant",
       "(eta * cos_t)^2 = eta^2 + cosine^2 - 1, in a form that does not cancel. It is not "
       "positive under total internal reflection."},
      {"fresnel_cosine",
       "The cosine for the dielectric's Fresnel term: VdotH, or going into the lower IOR, the "
       "refracted cosine. KHR_materials_volume."}}},

    {"Microfacets and diffuse light",
     {"d_ggx", "v_ggx", "specular_brdf", "specular_btdf", "specular_btdf_volume", "diffuse_brdf"},
     {{"alpha_from_roughness",
       "alpha = roughness^2, as in glTF 2.0, Appendix B, after the context's floor."},
      {"lambert", "Lambert's BRDF for one channel, as in gltfmat_diffuse_brdf(): amount / pi."},
      {"half_vector",
       "H and VdotH. H is along V + L, with L mirrored if it comes through a thin wall "
       "(KHR_materials_transmission). Where light `refracts`, H is along V + eta * L "
       "(KHR_materials_volume)."},
      {"ggx_distribution",
       "D, from the squares of H's parts along the normal and across it; 0 for a delta. glTF "
       "2.0, Appendix B:\n"
       "  D = alpha^2 / (pi * (alpha^2 * cos^2 + sin^2)^2)"},
      {"anisotropic_ggx_distribution",
       "D, for H of any length; 0 for a delta. With equal alphas it is gltfmat_d_ggx(). "
       "KHR_materials_anisotropy:\n"
       "  D = 1 / (pi * alpha_t * alpha_b * ((H.x / alpha_t)^2 + (H.y / alpha_b)^2 + H.z^2)^2)"},
      {"ggx_smith",
       "One direction's part in Vis. glTF 2.0, Appendix B:\n"
       "  root = sqrt(alpha^2 + (1 - alpha^2) * NdotW^2)"},
      {"anisotropic_ggx_smith",
       "One direction's part in Vis. KHR_materials_anisotropy:\n"
       "  root = length(alpha_t * W.x, alpha_b * W.y, W.z)"},
      {"smith_g1",
       "Smith's G1: the share of the microfacets that are not masked from one direction.\n"
       "  G1 = 2 |NdotW| / (|NdotW| + root)"},
      {"visibility",
       "Vis, the height-correlated G over 4 |NdotL| |NdotV|, as in gltfmat_v_ggx(). glTF 2.0, "
       "Appendix B:\n"
       "  Vis = 0.5 / (|NdotV| * root_L + |NdotL| * root_V)"},
      {"separable_visibility",
       "Vis for transmission. KHR_materials_transmission:\n"
       "  Vis_T = G1(V) * G1(L) / (4 |NdotL| |NdotV|)"},
      {"refraction_factor",
       "A volume's BTDF is Vis_T * D times this. KHR_materials_volume:\n"
       "  4 |VdotH| |LdotH| eta^2 / (VdotH + eta * LdotH)^2\n"
       "It is 0 where this microfacet cannot turn V into L, and between matched indices."},
      {"reflection_pdf",
       "The density of V's reflection in a visible microfacet:\n"
       "  pdf = D * G1(V) / (4 |NdotV|)\n"
       "It is also that of a transmission, given the D of its BTDF."}}},

    {"Dispersion and absorption",
     {"dispersion_from_abbe", "abbe_from_dispersion", "cauchy_coefficients", "ior_at", "rgb_iors",
      "sample_wavelength", "sample_spectrum", "sample_channel", "attenuation_coefficient",
      "transmittance"},
     {{"ior_spread",
       "How far the IOR of blue exceeds that of red. KHR_materials_dispersion:\n"
       "  nF - nC = (ior - 1) * dispersion / 20"},
      {"shifted_ior", "ior + shift, no lower than 1. The 0 that stands for infinity stays."},
      {"skewed_bell",
       "exp(-x^2 / 2), with one width below its peak and another above. Sums of these fit the "
       "CIE's colour matching functions."},
      {"attenuated",
       "One channel of Beer's law: color ^ depth, for a depth in attenuation distances."}}},

    {"From a material to a surface",
     {"texture_uv", "is_srgb", "no_texels", "default_surface", "resolve", "mapped_normal",
      "mapped_clearcoat_normal", "antialiased"},
     {{"decoded_srgb",
       "From sRGB to linear. A rational fit, within 1e-6, stands for the power 2.4."},
      {"linear_color",
       "A colour texel, decoded unless the sampler has done that, and held from 0 to 1."},
      {"linear_unbounded_color",
       "A colour texel in linear RGB. One that the sampler has decoded may exceed 1."},
      {"linear_data", "A texel that is no colour, held from 0 to 1."},
      {"linear_texels",
       "The texel of each slot that has a texture, decoded. Bit i of `slots` is set if "
       "gltfmat_slot_* number i has one."},
      {"textured",
       "Each factor times its channel of its texel, as in specular_color = specularColorFactor "
       "* specularColorTexture.rgb. Then COLOR_0 and the alpha mode."},
      {"switched",
       "The surface, with the defaults for each feature that GLTFMAT_FEATURES leaves out."},
      {"widened_roughness",
       "Adds the variance of the normal within a pixel to alpha^2, after Tokuyoshi and "
       "Kaplanyan (2019)."}}},

    {"Reading the tables",
     {},
     {{"cell_at",
       "Finds `x`, from 0 to 1, on an axis with this many `steps`. `last` is a little less."},
      {"table_values", "The two values of one entry, each from 0 to 32,767."},
      {"blend_1d", "Between two entries that lie `x_stride` apart."},
      {"blend_2d", "Bilinear between four entries."},
      {"lookup_1d", "Both values of a table, from 0 to 1, linear from the entry at `offset`."},
      {"lookup_2d", "Both values of a table, from 0 to 1, bilinear from the entry at `offset`."},
      {"lookup_3d", "Both values of a table, from 0 to 1, trilinear from the entry at `offset`."},
      {"lookup_2d_in_y",
       "A bilinear lookup in a table whose first value does not vary along the first axis."},
      {"lookup_3d_in_y",
       "A trilinear lookup in a table whose first value does not vary along the first axis."},
      {"lookup_4d",
       "Adds one row's part to a lookup with four axes. The bits of `i` choose the row."},
      {"lookup_5d",
       "Adds one row's part to a lookup with five axes. The bits of `i` choose the row."},
      {"eta_contrast", "A relative IOR as a coordinate: from 0 at 1, to 1 at 3.7."},
      {"inner_coordinate",
       "A cosine on the side of the higher IOR as a coordinate, with the critical angle at "
       "1/2."},
      {"mirror_share", "What isotropic microfacets reflect, before Fresnel."},
      {"diffuse_share",
       "What Lambert's lobe returns, less where its half vector is past the critical angle."},
      {"entering_share",
       "What microfacets transmit at a thin wall, or into a higher IOR, before Fresnel."},
      {"leaving_shares",
       "From the side of the higher IOR: what is totally reflected, and what is transmitted."},
      {"make_isotropic_match", "Where to read those tables for anisotropic microfacets."}}},

    {"Iridescence, sheen and clearcoat",
     {},
     {{"quick_cos", "cos(x), for x up to a few hundred. A GPU's own is too coarse past pi."},
      {"xyz_to_rec709",
       "From CIE XYZ to linear sRGB, with the matrix of KHR_materials_iridescence."},
      {"eval_sensitivity",
       "KHR_materials_iridescence's evalSensitivity, for the first two orders. It sums four "
       "of:\n"
       "  height * cos(position * phase + shift) * exp(-variance * phase^2)\n"
       "Each phase shift is 0 or pi, so `shift` holds its cosine."},
      {"make_film", "A thin film on a base that has this F0. KHR_materials_iridescence."},
      {"film_iridescent_fresnel",
       "A film's reflectance. KHR_materials_iridescence, after Belcour and Barla (2017):\n"
       "  F = C0 + 2 * sum over m of Cm * evalSensitivity(m * OPD, m * phi)"},
      {"sheen_fit",
       "The fit l(x, alpha_g), where t = (1 - alpha_g)^2. KHR_materials_sheen:\n"
       "  l = a / (1 + b * x^c) + d * x + e"},
      {"lambda_sheen",
       "The shadowing of sheen. KHR_materials_sheen:\n"
       "  lambda_sheen = exp(cosine < 0.5 ? l(cosine) : 2 * l(0.5) - l(1 - cosine))"},
      {"charlie_sheen_brdf",
       "The BRDF of Conty and Kulla (2017). KHR_materials_sheen:\n"
       "  sheen_distribution = (2 + 1 / alpha_g) * sin(theta_h)^(1 / alpha_g) / (2 * pi)\n"
       "  sheen_visibility = 1 / ((1 + lambda_v + lambda_l) * 4 * NdotV * NdotL)"},
      {"sheen_lobe_transmittance",
       "What a sheen leaves of the material below, for a light at this cosine. "
       "KHR_materials_sheen:\n"
       "  sheen_albedo_scaling = 1 - max_value(sheenColor) * max(E(VdotN), E(LdotN))"},
      {"clearcoat_weight",
       "The share of light that a coat reflects. KHR_materials_clearcoat:\n"
       "  clearcoat * (0.04 + 0.96 * (1 - |VdotNc|)^5)"}}},

    {"The physical model's terms",
     {},
     {{"ior_contrast", "The higher IOR over the lower."},
      {"curve_eta", "The relative IOR whose exact Fresnel curve a surface without a volume has."},
      {"exact_curve_rise", "Exact dielectric Fresnel, as a rise from 0 at F0 to 1 at F90."},
      {"film_coverage",
       "The share of each side's light on which a film acts, at the rough boundary of a "
       "volume."},
      {"blurred_fresnel",
       "A film's mean reflectance over cosines that spread this far around `middle`."},
      {"set_angle", "Works a film's reflectance out at fixed angle number `i`."},
      {"make_film_albedo", "A film's reflectance at all the fixed angles."},
      {"film_albedo_reflectance",
       "A film's mean reflectance over the microfacets, from one direction."},
      {"film_albedo_mean_reflectance", "The same over all directions."},
      {"make_reflection_loss",
       "The table's rows and means for what microfacets lose to masking."},
      {"mirror_loss", "What microfacets that are mirrors lose to masking: 1 - E."},
      {"reflection_loss_at",
       "What isotropic microfacets lose and reflect in one bounce, from this cosine."},
      {"reflection_loss_passed",
       "What the dielectric does not reflect, in one bounce or in many."},
      {"multiple_scattering_fresnel",
       "The share of the masked light that survives further bounces, after Kulla and Conty "
       "(2017):\n"
       "  F^2 * E / (1 - F * (1 - E)), where `once` is F * E"},
      {"reflection_loss_metal_multiple",
       "What a metal of this colour reflects of the masked light."},
      {"make_scaled_direction",
       "A direction, in the space in which anisotropic microfacets are isotropic."},
      {"anisotropic_bounce",
       "What anisotropic microfacets lose and reflect in one bounce: an isotropic estimate, "
       "and a fitted correction."},
      {"anisotropic_glass_entry",
       "The same for what anisotropic glass loses. A `dense` direction is on the side of the "
       "higher IOR."},
      {"isotropic_angles",
       "The roughness and the cosine at which isotropic microfacets meet light at the same "
       "angles."},
      {"make_glass_loss",
       "The tables' rows and means for what a rough volume boundary loses to masking."},
      {"glass_loss_at", "What a rough volume boundary loses of the light from one direction."},
      {"glass_loss_compensation", "The lobe that gives that loss back, on both sides."},
      {"kulla_conty_evaluate",
       "The compensation lobe of Kulla and Conty (2017):\n"
       "  f = loss(V) * loss(L) / (pi * mean(loss))"},
      {"coupled_diffuse_warp", "Thins the diffuse lobe's draws near the horizon."},
      {"coupled_diffuse_evaluate",
       "The diffuse lobe of Kelemen and Szirmay-Kalos (2001):\n"
       "  f = color * passed(V) * passed(L) / (pi * mean(passed))"},
      {"physical_base_diffuse_profile", "The diffuse lobe at a light's cosine, over its mean."},
      {"add_probe", "Adds what a sheen takes from the diffuse lobe at one of two cosines."},
      {"sheen_shape_pdf", "A density with the shape of the sheen lobe, per solid angle."},
      {"metal_albedo", "Roughly what a metal of this colour reflects in one bounce."},
      {"specular_weight", "How often to draw from a specular lobe with this albedo."}}},

    {"Making a point",
     {"default_context", "shading_point"},
     {{"facing_normal",
       "A unit normal, tilted towards the viewer if it faces away or nearly so."},
      {"place_hit", "The shading frame: on the mapped normal, and facing the viewer."},
      {"anisotropic_frame",
       "The shading frame, turned until its tangent is the direction of anisotropy."},
      {"place_clearcoat", "The clearcoat's normal in world space, facing the viewer."},
      {"typical_v_dot_h",
       "The VdotH of a typical visible microfacet, for choosing between lobes."},
      {"sheen_weight", "Roughly the albedo of a sheen, for choosing between lobes."},
      {"specular_lobe_split",
       "The Fresnel terms at one microfacet, as the factors of each lobe. glTF 2.0, Appendix "
       "B, with KHR_materials_specular and KHR_materials_transmission:\n"
       "  reflected = mix(dielectric, metal, metallic)\n"
       "  passed = 1 - max_value(dielectric)\n"
       "  transmitted = baseColor * passed * (1 - metallic) * transmission\n"
       "Under total internal reflection, KHR_materials_volume sets `dielectric` to 1, whatever the specular factor and colour are."},
      {"make_specular_lobe",
       "The microfacets for one viewer: alpha, the dielectric's F0 and F90, and any films."},
      {"make_appendix_b",
       "The lobes of a metal or an opaque dielectric for one viewer: alpha, F0 and F90, and "
       "how often each lobe is drawn."},
      {"make_base",
       "The specular and diffuse lobes for one viewer, and how often each is drawn. The "
       "diffuse colour is baseColor * (1 - metallic) * (1 - transmission)."},
      {"make_physical_opaque",
       "The lobes of a metal or an opaque dielectric for one viewer, with those that give back "
       "what masking loses."},
      {"make_physical_base",
       "The specular and diffuse lobes for one viewer, with those that give back what masking "
       "loses."},
      {"make_sheen_lobe", "A sheen for one viewer. KHR_materials_sheen."},
      {"make_capped_sheen",
       "A sheen for one viewer, capped where it would return more light than arrives."},
      {"make_clearcoat_lobe", "A clearcoat for one viewer. KHR_materials_clearcoat."},
      {"make_physical_clearcoat",
       "A clearcoat for one viewer, which takes from the base only what it reflects."}}},

    {"Light from one direction",
     {"evaluate"},
     {{"specular_lobe_side_probabilities",
       "How often a microfacet reflects, and how often it transmits."},
      {"specular_lobe_evaluate",
       "The microfacet lobe. The factors are from the Fresnel terms:\n"
       "  in front: f = factors.reflected * specular_brdf, which is Vis * D\n"
       "  behind:   f = factors.transmitted * specular_btdf, which is Vis_T * D at a thin wall\n"
       "Where light refracts, `d` also takes the volume's factor."},
      {"diffuse_evaluate",
       "The diffuse lobe, with KHR_materials_diffuse_transmission behind the surface. `passed` "
       "is 1 - max_value(dielectric Fresnel). glTF 2.0, Appendix B, with "
       "KHR_materials_specular:\n"
       "  f = passed * color / pi"},
      {"appendix_b_evaluate",
       "The whole BRDF. glTF 2.0, Appendix B, with KHR_materials_specular:\n"
       "  dielectric_brdf = (1 - max_value(F)) * diffuse_brdf + F * specular_brdf\n"
       "  material = mix(dielectric_brdf, metal_fresnel * specular_brdf, metallic)"},
      {"base_evaluate",
       "The specular lobe, plus the diffuse lobe in the light that Fresnel passes to it."},
      {"physical_opaque_evaluate",
       "The specular lobe, the lobe that gives back its loss, and the diffuse lobe."},
      {"physical_base_evaluate",
       "The specular lobe, the lobes that give back its loss, and the diffuse lobe."},
      {"sheen_lobe_evaluate",
       "A sheen on a material. KHR_materials_sheen:\n"
       "  sheenColor * sheen_brdf + material * sheen_albedo_scaling"},
      {"capped_sheen_evaluate", "A capped sheen on a material, which gets exactly the rest."},
      {"clearcoat_lobe_evaluate",
       "A coat on a material. KHR_materials_clearcoat:\n"
       "  mix(material, clearcoat_brdf, clearcoat * clearcoat_fresnel)"},
      {"horizon_reaches",
       "Whether a shading normal agrees with the geometry about the light's side."},
      {"add_image",
       "Adds f |cos| of the base, the sheen and the clearcoat, for one image of a light. Image 0 is the light itself. "
       "A tilted normal can reflect rays into the triangle, and those are mirrored back out. So the light is also "
       "reached through image 1, its mirror image in the triangle. GLTFMAT_RASTER leaves that one out."}}},

    {"Drawing a direction",
     {"sample", "goes_straight_on"},
     {{"sample_circle",
       "A point on the unit circle, for u in [0, 1). A series stands for cos and sin."},
      {"sample_visible_normal",
       "A microfacet's normal that is visible from `v`, of any length, by the spherical caps "
       "of Dupuy and Benyoub (2023)."},
      {"specular_lobe_sample", "Draws a visible microfacet, and then reflects or transmits."},
      {"sheen_shape_sample", "Draws from the density that has the shape of the sheen lobe."},
      {"appendix_b_sample", "Chooses the diffuse or the specular lobe, and draws from it."},
      {"base_sample", "Chooses the diffuse or the specular lobe, and draws from it."},
      {"physical_opaque_sample", "Chooses one of the three lobes, and draws from it."},
      {"physical_base_sample", "Chooses one of the base's lobes, and draws from it."},
      {"clearcoat_lobe_sample",
       "Draws the viewer's reflection in one of the coat's microfacets."},
      {"horizon_on_its_side",
       "A direction, mirrored in the triangle's plane if it is on the wrong side of that."}}},

    {"Albedo and image-based light",
     {"albedo", "environment_lobes"},
     {{"add_part", "Adds the Fresnel terms of part i / 2, at one of two angles."},
      {"specular_albedo", "What the microfacets reflect and transmit of even light."},
      {"within_unit_albedo", "That estimate, held to the light that the broad lobes leave."},
      {"appendix_b_albedo", "What the diffuse and the specular lobe return of even light."},
      {"base_albedo", "What the diffuse and the specular lobe return of even light."},
      {"physical_opaque_albedo", "What the lobes return of even light."},
      {"physical_base_albedo", "What the base's lobes return of even light."},
      {"sheen_lobe_albedo", "Those albedos under a sheen, with the sheen's own."},
      {"clearcoat_lobe_albedo", "Those albedos under a coat, with the coat's own."},
      {"bent_normal",
       "KHR_materials_anisotropy's bentNormal: the middle of the streak that the viewer sees."},
      {"reflection_aim",
       "The mirror direction, leaning towards the normal by alpha, and its roughness."},
      {"refraction_aim",
       "The refracted direction, straightened by alpha, and the roughness that blurs as much."},
      {"sheen_lift", "A sheen looks towards the viewer, plus this much of the normal."}}},

    {"Other questions to a point",
     {"emission", "shading_normal", "is_delta", "see_through", "needs_wavelength"},
     {}},

    {"Inside a volume",
     {"volume_rays", "volume_transmittance", "interior_medium", "single_scattering_albedo",
      "multiscatter_color", "henyey_greenstein", "sample_distance", "sample_henyey_greenstein"},
     {{"forward_phase",
       "Henyey and Greenstein's function for g >= 0, where `turn` is 1 - cos:\n"
       "  (1 - g^2) / (4 * pi * ((1 - g)^2 + 2 * g * turn)^1.5)"},
      {"left_after", "exp(-sigma * distance)."}}},
  };
  // clang-format on
}

}  // namespace gltfmat::detail::recording
