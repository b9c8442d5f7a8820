// Reading, writing, variants and animation.

static_assert(gltfmat::limits::json_bytes >= std::size_t{1} << 30U &&
              gltfmat::limits::nesting >= 128 && gltfmat::limits::materials >= 500'000 &&
              gltfmat::limits::material_values >= 20'000'000 &&
              gltfmat::limits::diagnostics >= 10'000);

inline void hold_reading(Results& results, const char* path) {
  const auto [materials, diagnostics, refused] = gltfmat::load_materials(path);
  results.promise("The written file opens", !refused && !gltfmat::has_errors(diagnostics));
  results.hold("materials", in_double, materials.size());

  const nlohmann::json file = nlohmann::json::parse(std::ifstream(path));
  const auto [json, remarks] = gltfmat::write_materials(materials, file);
  results.promise("It is written again whole", json == file && !gltfmat::has_errors(remarks));

  const std::string text = file.dump();
  const std::vector<unsigned char> bytes(text.begin(), text.end());
  for (const gltfmat::Document& other :
       {gltfmat::parse_materials(text), gltfmat::parse_materials(bytes),
        gltfmat::parse_materials(file), gltfmat::Document(gltfmat::parse_material_asset(text)),
        gltfmat::parse_materials(nlohmann::ordered_json::parse(text))})
    results.promise("Every source gives the same materials", other.materials == materials);
  results.promise("Two materials differ", materials.at(0) != materials.at(1));

  for (std::size_t i = 0; i < materials.size(); ++i) {
    const gltfmat::Written one = gltfmat::write_material(materials[i]);
    results.promise("One material is written whole", one.json == file["materials"][i]);
    results.promise("One material is read whole",
                    gltfmat::parse_material(one.json).materials.at(0) == materials[i]);
  }
  results.hold_text("new file", gltfmat::write_materials({materials.at(3)}).json.dump());

#ifdef WITH_TINYGLTF
  tinygltf::Model model;
  model.materials.emplace_back().extensions["KHR_materials_ior"] =
      tinygltf::Value(tinygltf::Value::Object{{"ior", tinygltf::Value(1.33)}});
  results.promise("from_tinygltf", gltfmat::from_tinygltf(model).materials.at(0).ior->ior == 1.33);
#endif
}

inline void hold_diagnostics(Results& results) {
  const gltfmat::Document faulty =
      gltfmat::parse_materials(R"({"asset": {"version": "2.0"}, "textures": [{}],
        "extensionsUsed": ["KHR_materials_ior", "KHR_materials_transmission", "KHR_materials_volume"],
        "materials": [{"extensions": {"KHR_materials_ior": {"ior": 0.5}}},
          {"extensions": {"KHR_materials_ior": {"f0Texture": {"index": 0}, "maxF0": 0.1}}},
          {"extensions": {"KHR_materials_transmission": {"transmissionFactor": 1},
            "KHR_materials_volume": {"interiorIor": 1.4, "minThickness": 0.1,
              "useThicknessFromVolume": true, "subsurfaceColor": [0.5, 0.4, 0.3]}}}]})");
  const gltfmat::Diagnostic& first = faulty.diagnostics.at(0);
  results.hold_text("diagnostic", first.code + ' ' + first.pointer);
  results.promise("A diagnostic", first.severity == gltfmat::Severity::error &&
                                      to_string(first).find(first.message) != std::string::npos);
  results.hold_text("severities", to_string(gltfmat::Severity::error) + ' ' +
                                      to_string(gltfmat::Severity::warning) + ' ' +
                                      to_string(gltfmat::Severity::info));
  results.hold_text("printable", gltfmat::printable("a\x1b[2J"));
  results.hold_text("refusal", gltfmat::parse_materials("<html>").diagnostics.back().code);

  const gltfmat::DraftIor& ior = *faulty.materials.at(1).draft_ior;
  const gltfmat::DraftVolume& volume = *faulty.materials.at(2).draft_volume;
  results.hold("drafts", in_double, faulty.materials[0].ior->ior, ior.f0_texture->index, ior.max_f0,
               volume.interior_ior, volume.min_thickness, volume.use_thickness_from_volume,
               *volume.subsurface_color);
}

inline void hold_variants(Results& results, const gltfmat::MaterialAsset& asset) {
  const gltfmat::MaterialVariants& variants = asset.variants;
  results.hold_text("variant names", variants.names.at(0) + ' ' + variants.names.at(1));
  const gltfmat::VariantMapping& last = variants.mappings.back();
  results.hold("variants", in_double, variants.mappings.size(), last.variant, last.mesh,
               last.primitive, last.material, *gltfmat::find_variant(variants, "night"),
               *gltfmat::variant_material(variants, 1, 0, 0));
}

inline void hold_animation(Results& results, const gltfmat::MaterialAsset& asset) {
  for (const gltfmat::MaterialChannel& channel : asset.channels) {
    const gltfmat::MaterialProperty& property = channel.property;
    gltfmat::Material material = asset.materials.at(property.material);
    gltfmat::CompiledMaterial compiled = gltfmat::compile(material);
    const glm::vec4 value(0.75F, 0.5F, 0.25F, 1);
    results.promise("set_property", gltfmat::set_property(material, property, value) &&
                                        gltfmat::set_property(compiled, property, value));
    const nlohmann::json::json_pointer within(
        channel.pointer.substr(channel.pointer.find('/', 11)));
    results.hold_text("set " + channel.pointer,
                      gltfmat::write_material(material).json[within].dump());
    const gltfmat::Surface<float> s = gltfmat::resolve(compiled);
    results.hold("channel " + channel.pointer, in_float, channel.animation, channel.channel,
                 channel.sampler, property.components, s.ior, s.clearcoat, s.scattering_albedo);
  }
  std::vector<gltfmat::Diagnostic> diagnostics;
  gltfmat::Material material = asset.materials.at(1);
  const std::optional<gltfmat::MaterialProperty> roughness = gltfmat::bind_pointer(
      asset.materials, "/materials/1/pbrMetallicRoughness/roughnessFactor", diagnostics);
  results.promise("bind_pointer", gltfmat::set_property(material, *roughness, 2.0) &&
                                      material.pbr_metallic_roughness.roughness_factor == 1 &&
                                      !gltfmat::bind_pointer(asset.materials, "x", diagnostics));
  results.hold_text("unbound", diagnostics.at(0).code);
}
