#include "glb.hpp"

#include <gltfmat/io/text/glb.hpp>
#include <stdexcept>

namespace converter {
namespace {

constexpr std::string_view binary_type("BIN\0", 4);

}  // namespace

Chunks chunks_of(std::string_view file) {
  using gltfmat::detail::read_unsigned;
  Chunks chunks;
  if (!gltfmat::detail::is_glb(file)) return chunks;
  const std::size_t json_end = gltfmat::detail::glb_head_bytes + read_unsigned(file.substr(12, 4));
  const std::size_t declared = read_unsigned(file.substr(8, 4));
  std::string_view rest = (declared < json_end ? file : file.substr(0, declared)).substr(json_end);
  while (rest.size() >= 8) {
    const std::size_t length = read_unsigned(rest.substr(0, 4));
    if (length > rest.size() - 8) {
      throw std::runtime_error("The GLB is cut off: a chunk of " + std::to_string(length) +
                               " bytes has only " + std::to_string(rest.size() - 8) + " of them");
    }
    if (rest.substr(4, 4) == binary_type && !chunks.binary) {
      chunks.binary = rest.substr(8, length);
    } else {
      chunks.unknown.push_back(rest.substr(4, 4 + length));
    }
    rest.remove_prefix(8 + length);
  }
  return chunks;
}

std::string glb_file(std::string_view json, const std::vector<std::string_view>& binary,
                     const std::vector<std::string_view>& unknown) {
  std::uint64_t binary_size = 0;
  for (const std::string_view part : binary) binary_size += aligned(part.size());
  std::uint64_t size = gltfmat::detail::glb_head_bytes + aligned(json.size());
  if (!binary.empty()) size += 8 + binary_size;
  for (const std::string_view chunk : unknown) size += 4 + aligned(chunk.size());
  if (size > UINT32_MAX) {
    throw std::runtime_error("A GLB must be smaller than 4 GiB, and this one would have " +
                             std::to_string(size) + " bytes. Write a .gltf instead");
  }

  std::string file = "glTF";
  file.reserve(static_cast<std::size_t>(size));
  const auto put_number = [&](std::uint64_t number) {
    for (int i = 0; i < 4; ++i, number >>= 8U) file += static_cast<char>(number & 0xFFU);
  };
  const auto put_padded = [&](std::string_view bytes, char padding) {
    file += bytes;
    file.resize(static_cast<std::size_t>(aligned(file.size())), padding);
  };
  put_number(2);
  put_number(size);
  put_number(aligned(json.size()));
  file += "JSON";
  put_padded(json, ' ');
  if (!binary.empty()) {
    put_number(binary_size);
    file += binary_type;
    for (const std::string_view part : binary) put_padded(part, '\0');
  }
  for (const std::string_view chunk : unknown) {
    put_number(aligned(chunk.size()) - 4);
    put_padded(chunk, '\0');
  }
  return file;
}

}  // namespace converter
