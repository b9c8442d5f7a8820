#include <gltfmat/simd.hpp>

#include "support/check.hpp"
#include "support/materials.hpp"

using namespace gltfmat;

namespace {

/// A point in each lane, whose texels are looked up one lane at a time.
template <class Pack>
struct ScalarTexels {
  std::array<Waves, Pack::size> points;

  [[nodiscard]] Vec2<Pack> uv(int tex_coord) const {
    std::array<Vec2<typename Pack::value_type>, Pack::size> uvs{};
    for (std::size_t i = 0; i < Pack::size; ++i) uvs[i] = points[i].uv(tex_coord);
    return pack<Pack>(uvs.data());
  }
  [[nodiscard]] glm::vec4 texel(const TextureLookup& lookup) const {
    const bool moved = lookup.texture.transform.has_value();
    if (!moved && lookup.uv != points.at(lookup.lane).uv(lookup.texture.tex_coord))
      FAIL("the wrong lane");
    return Waves::texel(lookup);
  }
};

template <class Pack>
struct PackTexels : ScalarTexels<Pack> {
  [[nodiscard]] static glm::vec<4, Pack> texel(const PackLookup<Pack>& lookup) {
    std::array<glm::vec<4, typename Pack::value_type>, Pack::size> texels{};
    for (std::size_t i = 0; i < Pack::size; ++i)
      texels[i] = Waves::texel({lookup.texture, lane(lookup.uv, i), lookup.srgb, lookup.slot});
    return pack<Pack>(texels.data());
  }
};

template <class Pack>
Surface<double> surface_in(const Surface<Pack>& packed, std::size_t i) {
  Surface<double> s;
  detail::for_each_surface_field([&](auto field) { field(s) = lane(field(packed), i); });
  return s;
}

template <class Pack>
void check_lanes() {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Material m = random_material(random);
    const CompiledMaterial compiled = compile(m);
    PackTexels<Pack> sampler;
    std::array<glm::vec<4, typename Pack::value_type>, Pack::size> colors{};
    for (std::size_t i = 0; i < Pack::size; ++i) {
      sampler.points[i].at = random.unit3();
      colors[i] = {random.unit3(), 1};
    }
    const PackResolveOptions<Pack> options{pack<Pack>(colors.data()), round % 2 == 0};
    const ScalarTexels<Pack>& scalar_sampler = sampler;
    for (std::size_t i = 0; i < Pack::size; ++i) {
      const ResolveOptions own{colors[i], options.sampler_decodes_srgb};
      const Surface<double> want = resolve<double>(compiled, sampler.points[i], own);
      CAPTURE(round, i);
      REQUIRE(surface_gap(surface_in(resolve<Pack>(compiled, sampler, options), i), want) < 1e-5);
      REQUIRE(surface_gap(surface_in(resolve<Pack>(m, scalar_sampler, own), i), want) < 1e-5);
    }
  }
}

}  // namespace

TEST_CASE("A pack resolves a different point in each lane", "[simd]") {
  check_lanes<xsimd::batch<float>>();
  check_lanes<xsimd::batch<double>>();
}
