// The switches of planted::Engine, and what a comparison must say of each.
#pragma once

#include "engine.hpp"

namespace planted {

struct Mistake {
  std::string_view name;
  std::string_view check;
  std::string_view message{};  ///< The start of it, for a mistake that must be named.
};

// clang-format off
inline const std::vector<Mistake> mistakes{
    {"F90 of 1", "specular_factor", "F90 is not scaled by specularFactor. "},
    {"by channel", "diffuse_weight", "The diffuse weight is taken by channel"},
    {"clamped after", "specular_color", "F0 is clamped after the factor"},
    {"ior ignored", "ior", "The ior is ignored"},
    {"F0 of 0.04", "ior", "The ior is ignored"},
    {"ior 0 raised", "ior_zero", "An ior of 0 is raised to 1"},
    {"ior 0 is the default", "ior_zero", "The ior is ignored"},
    {"roughness not squared", "microfacets", "The roughness is not squared"},
    {"cosine", "microfacets", "The cosine is left in f"},
    {"pi", "microfacets", "A factor of pi is left in f"},
    {"D without pi", "microfacets", "A factor of pi is left in f"},
    {"diffuse without pi", "diffuse_weight", "A factor of pi is left in f"},
    {"no weight", "diffuse_weight", "The diffuse colour is not weighted"},
    {"Abbe", "dispersion", "The dispersion is taken for the Abbe number"},
    {"no distance", "attenuation", "The attenuation is without its distance: attenuationDistance"},
    {"tint", "attenuation", "The attenuation is without its distance: the colour"},

    {"roughness squared twice", "microfacets"}, {"Beckmann", "microfacets"}, {"no masking", "microfacets"},
    {"no 4", "microfacets"}, {"view cosine", "microfacets"}, {"half", "microfacets"},
    {"glossiness", "microfacets"}, {"roughness remapped", "microfacets"}, {"clamped to 1", "microfacets"}, {"gamma", "microfacets"},
    {"flat metal", "metal"}, {"metallic ignored", "metal"}, {"metallic squared", "metal"},
    {"diffuse on metal", "metal"}, {"weight of the blend", "metal"}, {"base colour as sRGB", "metal"},
    {"power of 4", "ior"}, {"Fresnel of N.V", "ior"}, {"F0 not squared", "ior"}, {"F0 doubled", "ior"},
    {"highlight tinted", "ior"}, {"Fresnel of N.H", "ior"},
    {"factor ignored", "specular_factor"}, {"factor on metal", "specular_factor"},
    {"F90 from F0", "specular_factor"}, {"extension ignored", "specular_factor"},
    {"colour ignored", "specular_color"}, {"colour clamped", "specular_color"}, {"colour squared", "specular_color"},
    {"no clamp", "specular_color"}, {"F90 tinted", "specular_color"}, {"colour on metal", "specular_color"},
    {"weight of F0", "diffuse_weight"}, {"weight of the mean", "diffuse_weight"},
    {"transmission ignored", "transmission"}, {"diffuse kept", "transmission"}, {"glass not tinted", "transmission"},
    {"glass not weighted", "transmission"}, {"metal transmits", "transmission"},
    {"volume ignored", "refraction"}, {"eta inverted", "refraction"}, {"bent by 1.5", "refraction"},
    {"angle inside", "refraction"}, {"no eta squared", "refraction"}, {"trapped light scaled", "refraction"},
    {"thickness", "attenuation"}, {"colour as coefficient", "attenuation"},
    {"spread doubled", "dispersion"}, {"red and blue swapped", "dispersion"},
    {"coat only adds", "clearcoat"}, {"coat takes the ior", "clearcoat"}, {"coat of V.H", "clearcoat"},
    {"coat takes the roughness", "clearcoat"},
    {"sheen not squared", "sheen"}, {"no albedo scaling", "sheen"}, {"sheen by channel", "sheen"}, {"sheen over the coat", "sheen"},
    {"strength not squared", "anisotropy"}, {"axes swapped", "anisotropy"}, {"rotation reversed", "anisotropy"},
    {"film ignored", "iridescence"}, {"least thickness", "iridescence"}, {"film of 1.3", "iridescence"},
    {"film at full strength", "iridescence"}, {"no film on metal", "iridescence"},
    {"leaf tinted", "diffuse_transmission"}, {"front kept", "diffuse_transmission"}};

/// Each with the check that must say `approximates`.
inline const std::vector<Mistake> approximations{
    {"separable", "microfacets"}, {"Hammon", "microfacets"}, {"Schlick-GGX", "microfacets"}, {"Karis", "microfacets"},
    {"scaled up", "microfacets"}, {"broad lobe", "microfacets"}, {"floor", "microfacets"},
    {"fitted albedo", "microfacets"}, {"crude gain", "microfacets"}, {"albedo scaling", "diffuse_weight"},
    {"gaussian", "ior"}, {"exact", "ior"}, {"IOR from F0", "ior"}, {"conductor", "metal"}};

/// As engines combine them. Each approximation is in one.
inline const std::vector<std::set<std::string_view>> engines{
    {}, {"separable", "gaussian", "float"}, {"Karis", "gaussian", "floor", "float"},
    {"Hammon", "scaled up", "floor"}, {"Schlick-GGX", "exact", "broad lobe"},
    {"fitted albedo", "conductor"}, {"crude gain", "IOR from F0"}, {"albedo scaling"}};
// clang-format on

}  // namespace planted
