// The calls and members that release 1.2 added for rasterisers.

const glm::vec3 up(0, 0, 1);
const glm::vec3 to_viewer(0.6F, 0, 0.8F);
/// Its mirror image in the geometry is above the horizon of `leaning`.
const glm::vec3 grazing(0.96F, 0, 0.28F);
const glm::vec3 leaning(0.6F, 0, 0.8F);
const glm::vec3 behind(-0.48F, 0.36F, -0.8F);
const glm::vec3 dp1(0.2F, 0.1F, 0);
const glm::vec3 dp2(-0.1F, 0.3F, 0);
const glm::vec2 duv1(0.1F, 0.02F);
const glm::vec2 duv2(0.03F, -0.2F);

inline gltfmat::Surface<float> bumpy_glass() {
  gltfmat::Surface<float> surface = gltfmat::resolve(coated_glass());
  surface.normal = {0, 0.28F, 0.96F};
  surface.clearcoat_normal = {0.28F, 0, 0.96F};
  return surface;
}

inline void hold_rasteriser(Results& results) {
  using namespace gltfmat;
  const Surface<float> surface = bumpy_glass();
  const Frame<float> mesh = uv_frame(up, dp1, dp2, duv1, duv2);
  results.hold("uv frame", in_float, mesh.tangent, mesh.bitangent, mesh.normal);
  results.hold("mapped normals", in_float, mapped_normal(surface, mesh),
               mapped_clearcoat_normal(surface, mesh));
  const Surface<float> widened = antialiased(surface, dp1, dp2, dp1 * 0.5F, dp2 * 9.0F);
  results.hold("antialiased", in_float, widened.roughness, widened.clearcoat_roughness);

  const ShadingPoint<float> point = shading_point(surface, mesh, up, to_viewer);
  results.hold("volume transmittance", in_float, volume_transmittance(surface, point, behind),
               volume_transmittance(surface, point, behind, 3.0F),
               volume_transmittance(surface, point, up));
  using Physical =
      decltype(volume_transmittance(surface, std::declval<PhysicalShadingPoint<float>>(), behind));
  static_assert(std::is_same_v<Physical, glm::vec3>);
}

inline void hold_horizon(Results& results) {
  using namespace gltfmat;
  const Surface<float> surface = resolve(coated_glass());
  const auto lit = [&](const Context<float>& context) {
    return evaluate(shading_point(surface, shading_frame(leaning), up, up, context), grazing)
        .diffuse;
  };
  const Context<float> cut{1, 587.56F, 0, Transport::energy, 0, true};
  results.promise("cut_off_at_horizon is the sixth member", cut.cut_off_at_horizon);
  results.hold("mirrored", in_float, lit({}));
  results.hold("cut off", in_float, lit(cut));
  static_assert(BatchOptions{false, Transport::energy, true}.cut_off_at_horizon &&
                !BatchOptions{}.cut_off_at_horizon);
}

inline void hold_packs(Results& results) {
  using namespace gltfmat;
  using Pack = xsimd::batch<float>;
  const auto wide = [](const auto& value) { return pack<Pack>(&value, 1); };
  const Surface<Pack> surface = wide(bumpy_glass());
  const Frame<Pack> mesh = uv_frame(wide(up), wide(dp1), wide(dp2), wide(duv1), wide(duv2));
  const Surface<Pack> widened = antialiased(surface, wide(dp1), wide(dp2), wide(dp1), wide(dp2));
  results.hold("rasteriser in packs", in_float, lane(mapped_normal(surface, mesh), 1),
               lane(mapped_clearcoat_normal(surface, mesh), 1), lane(widened.roughness, 1));
  results.hold("optics in packs", in_float, lane(fresnel_dielectric(Pack(-0.8F), glass), 1),
               lane(refracted_direction(wide(to_viewer), wide(up), glass), 1),
               lane(sample_spectrum(Pack(0.3F)).weight, 1));
}

inline void hold_switches(Results& results) {
  using gltfmat::ShaderFeatures;
  std::string bits;
  for (bool ShaderFeatures::*const flag :
       {&ShaderFeatures::transmission, &ShaderFeatures::volume, &ShaderFeatures::dispersion,
        &ShaderFeatures::anisotropy, &ShaderFeatures::clearcoat,
        &ShaderFeatures::diffuse_transmission, &ShaderFeatures::iridescence, &ShaderFeatures::sheen,
        &ShaderFeatures::unlit}) {
    ShaderFeatures features;
    features.*flag = true;
    bits += (bits.empty() ? "" : " ") + std::to_string(gltfmat::feature_bits(features));
  }
  results.hold_text("feature bits", bits);
  const std::uint32_t textures = gltfmat::texture_bits(coated_glass());
  results.hold("texture bits", in_double, textures, gltfmat::texture_bits(gltfmat::Material()));
}
