// The extensions that gltfmat.hpp adds to parse_extension, from_json and to_json, and the new
// codes.

template <class Extension>
void hold_extension(Results& results, const char* name, const char* text) {
  const Json object = Json::parse(text);
  const gltfmat::ParsedExtension<Extension> parsed = gltfmat::parse_extension<Extension>(object);
  results.hold_text(name, Json(parsed.value).dump());
  results.promise(name, !gltfmat::has_errors(parsed.diagnostics) &&
                            Json(object.get<Extension>()) == Json(parsed.value));
}

inline void hold_other_extensions(Results& results) {
  using namespace gltfmat;
  hold_extension<Anisotropy>(results, "anisotropy", R"({"anisotropyStrength": 0.5})");
  hold_extension<Clearcoat>(
      results, "clearcoat",
      R"({"clearcoatFactor": 1, "clearcoatNormalTexture": {"index": 2, "scale": 3}})");
  hold_extension<DiffuseTransmission>(results, "diffuse transmission",
                                      R"({"diffuseTransmissionFactor": 0.25})");
  hold_extension<EmissiveStrength>(results, "emissive strength", R"({"emissiveStrength": 4})");
  hold_extension<Iridescence>(results, "iridescence",
                              R"({"iridescenceFactor": 1, "iridescenceIor": 1.8})");
  hold_extension<Sheen>(results, "sheen", R"({"sheenColorFactor": [1, 0.5, 0]})");
  hold_extension<Transmission>(results, "transmission", R"({"transmissionFactor": 0.75})");
  hold_extension<Unlit>(results, "unlit", "{}");
  hold_extension<PbrSpecularGlossiness>(results, "glossiness", R"({"glossinessFactor": 0.5})");
  hold_extension<VolumeScatter>(results, "scatter", R"({"scatterAnisotropy": 0.5})");
}

inline void hold_new_codes(Results& results) {
  using gltfmat::Severity;
  const Json thin{{"extensions",
                   {{"KHR_materials_dispersion", {{"dispersion", 0.5}}},
                    {"KHR_materials_volume", Json::object()}}}};
  results.promise("Dispersion in a thin wall has no effect",
                  has_code(gltfmat::parse_material(thin).diagnostics, Severity::info, "NO_EFFECT",
                           "/extensions/KHR_materials_dispersion"));
}
