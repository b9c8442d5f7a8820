// A small engine: it reads, writes and shades, under whatever flags and macros .ci/full gives it.
// It needs no test framework, no exceptions and no RTTI. It is linked with second.cpp.
//   host FILE.jsonl...
#ifdef __MINGW32__
// The Windows SDK also defines min and max, which MinGW's <windows.h> leaves out in C++. They come
// after libstdc++, which cannot take them, and after glm, which would undefine them.
#include <bits/stdc++.h>
#include <windows.h>

#include <glm/glm.hpp>
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#endif

#include <gltfmat/gltfmat.hpp>
#include <gltfmat/simd.hpp>
#include <iostream>

glm::vec3 clear_volume_transmittance(const std::string& text);

namespace {

using namespace gltfmat;
using Pack = xsimd::batch<float>;

int failures = 0;

void check(bool holds, const std::string& what) {
  if (holds) return;
  std::cerr << "failed: " << what << '\n';
  ++failures;
}

bool close(const glm::dvec3& a, const glm::dvec3& b, double relative, double absolute) {
  const auto same = [&](double x, double y) {
    return std::abs(x - y) <= relative * y || std::abs(x - y) <= absolute;
  };
  return same(a.x, b.x) && same(a.y, b.y) && same(a.z, b.z);
}

glm::dvec3 vector(const nlohmann::json& a, bool unit) {
  const glm::dvec3 v(a[0].get<double>(), a[1].get<double>(), a[2].get<double>());
  return unit ? v / std::sqrt(v.x * v.x + v.y * v.y + v.z * v.z) : v;
}

/// White everywhere, which changes no material.
struct White {
  [[nodiscard]] static glm::vec2 uv(int /*tex_coord*/) { return {0.5F, 0.5F}; }
  [[nodiscard]] static glm::vec4 texel(const TextureLookup& /*lookup*/) { return {1, 1, 1, 1}; }
};

/// One hit on the plane z = 0, alone and as a batch, against a reference value of f·|cos|.
void check_hit(Material material, const BatchHit& hit, const glm::dvec3& want,
               const std::string& text) {
  material.pbr_metallic_roughness.base_color_texture = TextureInfo{};
  const CompiledMaterial compiled = compile(material);
  const auto point =
      shading_point(resolve(compiled, White()), shading_frame(hit.normal, hit.tangent),
                    hit.geometric_normal, hit.to_viewer, {hit.outside_ior});
  auto lit = evaluate(point, hit.to_light);
  check(close(glm::dvec3(lit.diffuse + lit.specular), want, 1e-3, 1e-6), "hit " + text);

  static BatchScratch scratch;
  PointSample<float> next;
  lit = {};
  const auto sampler_at = [](std::size_t /*hit*/) { return White(); };
  check(!shade_batch(&compiled, 1, &hit, 1, sampler_at, {&lit, &next}, scratch) &&
            close(glm::dvec3(lit.diffuse + lit.specular), want, 1e-3, 1e-6),
        "batch " + text);
  const auto alone = sample(point, hit.u);
  check(close(glm::dvec3(next.weight), glm::dvec3(alone.weight), 1e-2, 1e-4) &&
            next.crossed == alone.crossed && next.delta == alone.delta,
        "batch sample " + text);
}

void check_line(const std::string& text) {
  const auto line = nlohmann::json::parse(text);
  const nlohmann::json written =
      write_material(parse_material(line["material"]).materials.at(0)).json;
  const Material material = parse_material(written).materials.at(0);
  const glm::dvec3 v = vector(line["v"], true);
  const glm::dvec3 l = vector(line["l"], true);
  const glm::dvec3 f = vector(line["f"], false);
  const double outside = line["outside_ior"].get<double>();
  check(close(evaluate(prepare(resolve<double>(material), {outside}), v, l), f, 1e-7, 0),
        "double " + text);

  const glm::vec3 vf(v);
  const glm::vec3 lf(l);
  const Surface<float> surface = resolve(material);
  const auto single = static_cast<float>(outside);
  check(close(glm::dvec3(evaluate(prepare(surface, {single}), vf, lf)), f, 1e-3, 1e-6),
        "float " + text);
  const Surface<Pack> packed = pack<Pack>(&surface, 1);
  const Vec3<Pack> values =
      evaluate(prepare(packed, {Pack(single)}), pack<Pack>(&vf, 1), pack<Pack>(&lf, 1));
  check(close(glm::dvec3(lane(values, Pack::size - 1)), f, 1e-3, 1e-6), "SIMD " + text);

  using Doubles = xsimd::batch<double>;
  const Surface<double> exact = resolve<double>(material);
  check(close(lane(evaluate(prepare(pack<Doubles>(&exact, 1), {Doubles(outside)}),
                            pack<Doubles>(&v, 1), pack<Doubles>(&l, 1)),
                   0),
              f, 1e-7, 0),
        "SIMD in double " + text);

  const glm::vec3 u(0.3F, 0.6F, 0.4F);
  const auto scalar = sample(prepare_physical(surface), vf, u);
  const auto simd =
      lane(sample(prepare_physical(packed), pack<Pack>(&vf, 1), pack<Pack>(&u, 1)), 0);
  check(close(glm::dvec3(simd.weight), glm::dvec3(scalar.weight), 1e-2, 1e-4), "physical " + text);

  BatchHit hit;
  hit.tangent = {1, 0, 0, 1};
  hit.to_viewer = vf;
  hit.to_light = lf;
  hit.u = u;
  hit.outside_ior = single;
  check_hit(material, hit, f * std::abs(l.z), text);
}

/// Beer's law and its coefficient in packs, against their closed forms.
template <class Lanes>
void check_pack_formulas() {
  using Scalar = typename Lanes::value_type;
  const Vec3<Lanes> color(Lanes(Scalar(0.5)), Lanes(Scalar(0.1)), Lanes(1));
  check(close(glm::dvec3(lane(transmittance(color, Lanes(2), Lanes(5)), 0)),
              {0.176776695, 0.00316227766, 1}, 1e-5, 0),
        "transmittance in packs");
  check(close(glm::dvec3(lane(attenuation_coefficient(color, Lanes(2)), 0)),
              {0.34657359, 1.15129255, 0}, 1e-5, 0),
        "attenuation in packs");
}

}  // namespace

int main(int argc, char** argv) {
  int count = 0;
  for (int i = 1; i < argc; ++i) {
    std::ifstream in(argv[i]);
    for (std::string text; std::getline(in, text); ++count) check_line(text);
  }
  check_pack_formulas<Pack>();
  check_pack_formulas<xsimd::batch<double>>();
  check(parse_extension<Ior>({{"ior", "0,5"}}).value.ior == 1 &&
            nlohmann::json(Volume()).get<Volume>().thickness_factor == 0,
        "one extension");
  check(count > 0, "reference values were given");
  check(load_materials("missing.glb").refused && parse_materials("{\"materials\": [?]}").refused,
        "bad input is refused");
  for (const char* const distance : {"", "null", "0", "1e999", "Infinity"}) {
    const std::string member =
        *distance == '\0' ? "" : std::string(", \"attenuationDistance\": ") + distance;
    const std::string text =
        R"({"extensions": {"KHR_materials_volume": {"attenuationColor": [0, 0.5, 1])" + member +
        "}}}";
    check(clear_volume_transmittance(text) == glm::vec3(1), "clear: " + text);
    const std::string written = write_material(parse_materials(text).materials.at(0)).json.dump();
    check(written.find("attenuationDistance") == std::string::npos, "left out: " + written);
  }
  std::cout << count << " reference values on " << xsimd::default_arch::name() << ", " << failures
            << " failures\n";
  return failures == 0 ? 0 : 1;
}
