// The members of a material, its textures, and the surface that they give.

struct Sampler {
  [[nodiscard]] static glm::vec2 uv(int tex_coord) {
    return glm::vec2(0.1F, 0.2F) * static_cast<float>(tex_coord + 1);
  }
  [[nodiscard]] static glm::vec4 texel(const gltfmat::TextureLookup& lookup) {
    const float step = static_cast<float>(lookup.texture.index) + (lookup.srgb ? 1.0F : 0.0F) +
                       static_cast<float>(lookup.slot) / 8 + lookup.uv.x - lookup.uv.y;
    return glm::vec4(0.5F, 0.4F, 0.8F, 0.7F) + 0.02F * step;
  }
};

inline void hold_members(Results& results, const std::vector<gltfmat::Material>& materials) {
  const gltfmat::Material& m = materials.at(0);
  const gltfmat::PbrMetallicRoughness& pbr = m.pbr_metallic_roughness;
  const gltfmat::TextureInfo& color = *pbr.base_color_texture;
  const gltfmat::TextureTransform& transform = *color.transform;
  const gltfmat::NormalTextureInfo& normal = *m.normal_texture;
  const gltfmat::OcclusionTextureInfo& occlusion = *m.occlusion_texture;
  results.hold("core", in_double, pbr.base_color_factor, pbr.metallic_factor, pbr.roughness_factor,
               pbr.metallic_roughness_texture->index, color.index, color.tex_coord,
               transform.offset, transform.rotation, transform.scale, *transform.tex_coord,
               normal.scale, occlusion.strength, m.emissive_texture->index, m.emissive_factor,
               m.alpha_mode, m.alpha_cutoff, m.double_sided, gltfmat::AlphaMode::opaque,
               gltfmat::AlphaMode::mask, gltfmat::AlphaMode::blend);
  const gltfmat::Specular& specular = *m.specular;
  const gltfmat::Transmission& transmission = *m.transmission;
  const gltfmat::Volume& volume = *m.volume;
  const gltfmat::VolumeScatter& scatter = *m.volume_scatter;
  results.hold("glass", in_double, gltfmat::Ior(*m.ior).ior, specular.specular_factor,
               specular.specular_texture->index, specular.specular_color_factor,
               specular.specular_color_texture->index, transmission.transmission_factor,
               transmission.transmission_texture->index, volume.thickness_factor,
               volume.thickness_texture->index, volume.attenuation_distance,
               volume.attenuation_color, gltfmat::Dispersion(*m.dispersion).dispersion,
               scatter.multiscatter_color_factor, scatter.multiscatter_color_texture->index,
               scatter.scatter_anisotropy,
               gltfmat::EmissiveStrength(*m.emissive_strength).emissive_strength);
  const gltfmat::Anisotropy& anisotropy = *m.anisotropy;
  const gltfmat::Clearcoat& coat = *m.clearcoat;
  const gltfmat::DiffuseTransmission& leaf = *m.diffuse_transmission;
  const gltfmat::Sheen& sheen = *m.sheen;
  results.hold("layers", in_double, anisotropy.anisotropy_strength, anisotropy.anisotropy_rotation,
               anisotropy.anisotropy_texture->index, coat.clearcoat_factor,
               coat.clearcoat_texture->index, coat.clearcoat_roughness_factor,
               coat.clearcoat_roughness_texture->index, coat.clearcoat_normal_texture->scale,
               leaf.diffuse_transmission_factor, leaf.diffuse_transmission_texture->index,
               leaf.diffuse_transmission_color_factor,
               leaf.diffuse_transmission_color_texture->index, sheen.sheen_color_factor,
               sheen.sheen_color_texture->index, sheen.sheen_roughness_factor,
               sheen.sheen_roughness_texture->index);
  const gltfmat::Iridescence& film = *m.iridescence;
  results.hold("film", in_double, film.iridescence_factor, film.iridescence_texture->index,
               film.iridescence_ior, film.iridescence_thickness_minimum,
               film.iridescence_thickness_maximum, film.iridescence_thickness_texture->index);
  const gltfmat::PbrSpecularGlossiness& gloss = *materials.at(1).pbr_specular_glossiness;
  results.hold("gloss", in_double, gloss.diffuse_factor, gloss.diffuse_texture->index,
               gloss.specular_factor, gloss.glossiness_factor,
               gloss.specular_glossiness_texture->index);
  const std::optional<gltfmat::Unlit>& unlit = materials.at(2).unlit;
  results.promise("Unlit", unlit.has_value());

  std::string kept = m.name;
  for (const gltfmat::VerbatimProperty& p : m.verbatim) {
    if (!p.json.empty()) kept += ' ' + p.parent + '/' + p.key + '=' + p.json;
  }
  results.hold_text("verbatim", kept);
}

template <class T>
void hold_surface(Results& results, const std::string& name, const gltfmat::Surface<T>& s) {
  results.hold(name + " base", in_float, s.base_color, s.metallic, s.roughness, s.ior, s.specular,
               s.specular_color, s.transmission, s.bounds_volume, s.unlit, s.normal, s.emissive,
               s.alpha, s.occlusion);
  results.hold(name + " layers", in_float, s.anisotropy, s.clearcoat, s.diffuse_transmission,
               s.iridescence, s.sheen_color, s.anisotropy_direction, s.clearcoat_roughness,
               s.clearcoat_normal, s.diffuse_transmission_color, s.iridescence_ior,
               s.iridescence_thickness_nm / 1000, s.sheen_roughness);
  results.hold(name + " volume", in_float, s.dispersion, s.thickness, s.attenuation_color,
               1 / s.attenuation_distance, s.interior_ior, s.scattering_albedo,
               s.scatter_anisotropy);
}

inline void hold_textures(Results& results, const std::vector<gltfmat::Material>& materials) {
  using Slot = gltfmat::TextureSlot;
  for (const Slot slot : {Slot::base_color,
                          Slot::metallic_roughness,
                          Slot::normal,
                          Slot::occlusion,
                          Slot::emissive,
                          Slot::specular,
                          Slot::specular_color,
                          Slot::transmission,
                          Slot::thickness,
                          Slot::anisotropy,
                          Slot::clearcoat,
                          Slot::clearcoat_roughness,
                          Slot::clearcoat_normal,
                          Slot::diffuse_transmission,
                          Slot::diffuse_transmission_color,
                          Slot::iridescence,
                          Slot::iridescence_thickness,
                          Slot::sheen_color,
                          Slot::sheen_roughness,
                          Slot::diffuse,
                          Slot::specular_glossiness,
                          Slot::f0,
                          Slot::multiscatter_color})
    results.hold(gltfmat::slot_name(slot), in_double, slot, gltfmat::neutral_texel(slot));

  gltfmat::ResolveOptions options;
  options.vertex_color = {1, 0.5F, 0.75F, 0.9F};
  for (std::size_t i = 0; i < 3; ++i) {
    const gltfmat::Material& m = materials.at(i);
    for (const gltfmat::TextureUse& use : gltfmat::textures(m)) {
      const gltfmat::Channels& read = use.channels;
      results.hold(m.name + ' ' + gltfmat::slot_name(use.slot), in_double, use.texture.index,
                   use.tex_coord, use.srgb, read.r, read.g, read.b, read.a);
    }
    options.sampler_decodes_srgb = i == 1;
    hold_surface(results, m.name, gltfmat::resolve<double>(m, Sampler(), options));
    hold_surface(results, m.name + " compiled",
                 gltfmat::resolve(gltfmat::compile(m), Sampler(), options));
  }
  hold_surface(results, "default", gltfmat::Surface<float>{});
  hold_surface(results, "default compiled", gltfmat::resolve(gltfmat::CompiledMaterial{}, options));
  static_assert(std::is_trivially_copyable_v<gltfmat::CompiledMaterial>);
  results.hold("steps", in_double, gltfmat::tangent_tex_coord(materials[0]),
               gltfmat::transform_uv({{0.5, 0.25}, 0.3, {2, 3}}, {0.1, 0.2}),
               gltfmat::srgb_to_linear(0.5));
}

// programs.cmake and shader.cpp hold what shader_source() gives.
inline void hold_shader_options(Results& results, const gltfmat::MaterialAsset& asset) {
  gltfmat::ShaderOptions options;
  static_assert(std::is_same_v<decltype(gltfmat::shader_source(options)), std::string>);
  static_assert(std::is_same_v<decltype(gltfmat::shader_source()), std::string>);
  results.hold("shader defaults", in_double, options.language, options.model,
               options.features.has_value(), options.sampling, options.tables, options.table_set,
               options.table_binding);
  results.hold("shader choices", in_double, gltfmat::ShaderLanguage::glsl,
               gltfmat::ShaderLanguage::hlsl, gltfmat::ShaderLanguage::wgsl,
               gltfmat::BsdfModel::spec, gltfmat::BsdfModel::physical,
               gltfmat::TableStorage::texture, gltfmat::TableStorage::buffer);
  const auto hold = [&](const std::string& name, const gltfmat::ShaderFeatures& f) {
    results.hold("features of " + name, in_double, f.transmission, f.volume, f.dispersion,
                 f.anisotropy, f.clearcoat, f.diffuse_transmission, f.iridescence, f.sheen,
                 f.unlit);
  };
  hold("the file", gltfmat::shader_features(asset.materials, asset.channels));
  for (const gltfmat::Material& m : asset.materials) hold(m.name, gltfmat::shader_features({m}));
  const std::vector<std::uint32_t> tables = gltfmat::shader_tables();
  results.promise("The tables fill whole rows", gltfmat::shader_table_width == 256 &&
                                                    !tables.empty() && tables.size() % 256 == 0);
}
