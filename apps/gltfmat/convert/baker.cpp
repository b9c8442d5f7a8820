#include "baker.hpp"

#include "pixels.hpp"
#include "uri.hpp"

namespace converter {

std::optional<int> Baker::operator()(Json& gltf, int texture, double glossiness_factor) {
  if (failed_textures_.count(texture) > 0) return std::nullopt;
  try {
    return add_texture(gltf, static_cast<std::size_t>(texture), glossiness_factor);
  } catch (const Unreadable& why) {
    failed_textures_.insert(texture);
    report_.warning("IMAGE_NOT_READ", "/textures/" + std::to_string(texture),
                    std::string("Its image gives no glossiness: ") + why.what() + ".");
    return std::nullopt;
  }
}

int Baker::add_texture(Json& gltf, std::size_t glossiness_texture, double factor) {
  const Json& old = element(gltf, "textures", glossiness_texture);
  const auto sampler = number_in(old, "sampler");
  const auto old_image = number_in(old, "source");
  if (!old_image) throw Unreadable("it has no PNG or JPEG source; KTX2 and WebP are not decoded");
  const std::size_t image = add_image(gltf, *old_image, factor);

  Json& textures = gltf["textures"];
  const auto [entry, is_new] = texture_by_image_and_sampler_.try_emplace(
      {image, sampler}, static_cast<int>(textures.size()));
  if (is_new) {
    textures.push_back({{"source", image}});
    if (sampler) textures.back()["sampler"] = *sampler;
  }
  return entry->second;
}

std::size_t Baker::add_image(Json& gltf, std::size_t glossiness_image, double factor) {
  const std::pair origin(glossiness_image, factor);
  if (const auto known = image_by_origin_.find(origin); known != image_by_origin_.end())
    return known->second;
  std::string png = roughness_png(source_.image(gltf, glossiness_image), factor);

  Json& images = gltf["images"];
  const auto [entry, is_new] = image_by_content_.try_emplace(std::move(png), images.size());
  if (is_new) {
    const std::string* const old_uri = text_in(images[glossiness_image], "uri");
    if (old_uri == nullptr || !is_data_uri(*old_uri)) loose_images_.insert(images.size());
    images.push_back({{"name", "roughness"}, {"uri", data_uri("image/png", entry->first)}});
  }
  return image_by_origin_[origin] = entry->second;
}

}  // namespace converter
