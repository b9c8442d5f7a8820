#include "packer.hpp"

#include "pixels.hpp"
#include "uri.hpp"

namespace converter {
namespace {

namespace fs = std::filesystem;
using gltfmat::detail::Report;

std::size_t count_of(const Json& gltf, const char* list) {
  return gltf.contains(list) ? gltf[list].size() : 0;
}

/// Calls `visit(uri)` for each "uri" and "schemaUri" outside the extras that is no data URI.
template <class Visit>
void for_each_link(Json& root, const Visit& visit) {
  std::vector<Json*> pending{&root};
  while (!pending.empty()) {
    Json& json = *pending.back();
    pending.pop_back();
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
      const std::string_view key = json.is_object() ? std::string_view(entry.key()) : "";
      if (entry->is_structured() && key != "extras") pending.push_back(&*entry);
      auto* const uri = entry->get_ptr<std::string*>();
      if (uri != nullptr && (key == "uri" || key == "schemaUri") && !is_data_uri(*uri)) visit(*uri);
    }
  }
}

std::set<fs::path> used_files(Json& gltf, const Source& source) {
  std::set<fs::path> files;
  for_each_link(gltf, [&](const std::string& uri) { files.insert(file_of(uri, source.folder())); });
  return files;
}

fs::path folder_of(const fs::path& output) {
  return weakly_canonical(absolute(output).parent_path());
}

/// Makes relative URIs start from the folder `to`. What an extension calls a URI may be something
/// else, so that is changed only if it names a file.
void rebase(Json& gltf, const fs::path& from, const fs::path& to) {
  if (from == to) return;
  for (auto section = gltf.begin(); section != gltf.end(); ++section) {
    if (!section->is_structured() || section.key() == "extras") continue;
    const bool names_files = section.key() == "buffers" || section.key() == "images";
    for_each_link(*section, [&](std::string& uri) {
      if (!is_relative_uri(uri)) return;
      const fs::path file = file_of(uri, from);
      if (std::error_code error; !names_files && !is_regular_file(file, error)) return;
      const fs::path relative = file.lexically_relative(to);
      if (relative.empty())
        throw std::runtime_error("No relative path leads from the output to " + file.string());
      uri = uri_of(relative);
    });
  }
}

/// Looks at the elements of `list` from `first` on.
void report_missing_files(const Json& gltf, const char* list, std::size_t first,
                          const Source& source, Report& report) {
  for (std::size_t i = first; i < count_of(gltf, list); ++i) {
    const std::string* const uri = text_in(gltf[list][i], "uri");
    if (uri == nullptr || !is_relative_uri(*uri)) continue;
    const fs::path file = file_of(*uri, source.folder());
    if (std::error_code error; is_regular_file(file, error)) continue;
    report.warning("FILE_MISSING", "/" + std::string(list) + "/" + std::to_string(i),
                   "There is no file " + file.string() + "; the output refers to it all the same.");
  }
}

/// Whether the first buffer is the input's binary chunk. If that is left unused, it is reported.
bool uses_binary_chunk(const Json& gltf, const Source& source, Report& report) {
  if (!source.chunks().binary) return false;
  if (count_of(gltf, "buffers") > 0 && gltf["buffers"][0].is_object() &&
      !gltf["buffers"][0].contains("uri"))
    return true;
  if (!source.chunks().binary->empty())
    report.warning("CHUNK_DROPPED", "", "No buffer uses the GLB's binary chunk, so it is dropped.");
  return false;
}

/// The first buffer without its padding. Any more than padding is kept, and counted in its length.
std::string_view first_buffer(Json& gltf, Source& source) {
  std::string_view bytes = source.buffer(gltf, 0);
  Json& buffer = gltf["buffers"][0];
  const std::size_t length = number_in(buffer, "byteLength").value_or(bytes.size());
  if (length > bytes.size()) {
    throw std::runtime_error("/buffers/0 is cut off: its byteLength is " + std::to_string(length) +
                             ", and it has " + std::to_string(bytes.size()) + " bytes");
  }
  if (bytes.size() <= aligned(length)) bytes = bytes.substr(0, length);
  buffer["byteLength"] = bytes.size();
  return bytes;
}

void report_left_out(const std::string& pointer, const Unreadable& why, Report& report) {
  report.warning("NOT_PACKED", pointer,
                 std::string("It keeps its URI, and is not taken in: ") + why.what() + ".");
}

/// Moves the images that have URIs to the end of `binary`, the parts of the first buffer. Where
/// that buffer lies elsewhere, the GLB can have no binary chunk, and they become data URIs.
void take_in_images(Json& gltf, Source& source, std::vector<std::string_view>& binary,
                    Report& report) {
  const bool has_chunk = !binary.empty() || count_of(gltf, "buffers") == 0;
  std::uint64_t end = binary.empty() ? 0 : binary[0].size();
  std::map<const char*, std::size_t> views;  // by their bytes, as two images may name one file
  for (std::size_t i = 0; i < count_of(gltf, "images"); ++i) {
    Json& image = gltf["images"][i];
    if (text_in(image, "uri") == nullptr) continue;
    try {
      const std::string_view bytes = source.image(gltf, i);
      const std::string* const stated = text_in(image, "mimeType");
      const std::string type = stated != nullptr ? *stated : media_type(bytes);
      if (type.empty() || bytes.empty()) throw Unreadable("it is no image of a known type");
      if (!has_chunk) {
        image["uri"] = data_uri(type, bytes);
        continue;
      }
      const auto [view, is_new] = views.try_emplace(bytes.data(), count_of(gltf, "bufferViews"));
      if (is_new) {
        gltf["bufferViews"].push_back(
            {{"buffer", 0}, {"byteOffset", aligned(end)}, {"byteLength", bytes.size()}});
        binary.push_back(bytes);
        end = aligned(end) + bytes.size();
        gltf["buffers"][0]["byteLength"] = end;
      }
      image.erase("uri");
      image["bufferView"] = view->second;
      image["mimeType"] = type;
    } catch (const Unreadable& why) {
      report_left_out("/images/" + std::to_string(i), why, report);
    }
  }
}

bool holds(const fs::path& file, std::string_view bytes) {
  try {
    std::error_code error;
    return file_size(file, error) == bytes.size() && read_file(file) == bytes;
  } catch (const Unreadable&) {
    return false;
  }
}

/// Finds a name beside the output, and gives its URI. A file that has these bytes already is used
/// as it is, so that a second run leaves no copies.
std::string add_file(Package& package, const fs::path& output, const std::string& suffix,
                     const char* ending, std::string_view bytes) {
  const fs::path stem = (folder_of(output) / output.stem()) += suffix;
  for (std::size_t n = 1;; ++n) {
    const fs::path file = fs::path(stem) += (n > 1 ? "-" + std::to_string(n) : "") + ending;
    std::error_code error;
    const bool is_free =
        !exists(symlink_status(file, error)) && package.used_files.count(file) == 0;
    if (is_free ? package.new_files.emplace(file, bytes).second : holds(file, bytes))
      return uri_of(file.filename());
  }
}

}  // namespace

Package pack_glb(Json gltf, Source& source, const fs::path& output, Report& report) {
  Package package{{}, {}, used_files(gltf, source)};
  std::vector<std::string_view> binary;
  if (uses_binary_chunk(gltf, source, report) ||
      (count_of(gltf, "buffers") > 0 && text_in(gltf["buffers"][0], "uri") != nullptr)) {
    try {
      binary.push_back(first_buffer(gltf, source));
      gltf["buffers"][0].erase("uri");
    } catch (const Unreadable& why) {
      report_left_out("/buffers/0", why, report);
    }
  }
  take_in_images(gltf, source, binary, report);
  report_missing_files(gltf, "buffers", 1, source, report);
  rebase(gltf, source.folder(), folder_of(output));
  package.bytes = glb_file(gltf.dump(), binary, source.chunks().unknown);
  return package;
}

Package pack_gltf(Json gltf, Source& source, const fs::path& output,
                  const std::set<std::size_t>& loose_images, Report& report) {
  Package package{{}, {}, used_files(gltf, source)};
  for (const char* const list : {"buffers", "images"})
    report_missing_files(gltf, list, 0, source, report);
  rebase(gltf, source.folder(), folder_of(output));
  std::size_t number = 0;
  for (const std::size_t i : loose_images) {
    const std::string suffix = "-roughness" + (++number > 1 ? std::to_string(number) : "");
    gltf["images"][i]["uri"] = add_file(package, output, suffix, ".png", source.image(gltf, i));
  }
  if (uses_binary_chunk(gltf, source, report))
    gltf["buffers"][0]["uri"] = add_file(package, output, "", ".bin", first_buffer(gltf, source));
  for (const std::string_view chunk : source.chunks().unknown) {
    report.warning("CHUNK_DROPPED", "",
                   "A .gltf has no place for the GLB's chunk of type \"" +
                       std::string(chunk.substr(0, 4)) + "\", so it is dropped.");
  }
  package.bytes = gltf.dump(2);
  package.bytes += '\n';
  return package;
}

}  // namespace converter
