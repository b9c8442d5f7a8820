// A second translation unit with the same headers, to show that the two link.
#include <gltfmat/gltfmat.hpp>
#include <gltfmat/simd.hpp>

/// The product of every way to ask for it, which is 1 only if each gives 1.
glm::vec3 clear_volume_transmittance(const std::string& text) {
  using namespace gltfmat;
  using Pack = xsimd::batch<float>;
  const Material material = parse_materials(text).materials.at(0);
  const Volume volume = material.volume.value_or(Volume{0, {}, 1, {0, 0, 0}});
  const Volume literal{1, {}, Volume().attenuation_distance, {0, 0, 0}};
  const Surface<float> surface = resolve(material);
  const auto rays = volume_rays(surface, {0, 0, 1}, {0, 0, 1}, glm::mat4(1));
  return transmittance(volume, 5) * transmittance(literal, 5) *
         glm::vec3(transmittance(volume.attenuation_color, volume.attenuation_distance, 5)) *
         (1.0F - attenuation_coefficient(volume)) * transmittance(interior_medium(surface), 1e30F) *
         lane(transmittance(interior_medium(resolve<Pack>(material)), Pack(5)), 0) *
         rays.transmittance;
}
