// Writes a struct as a JSON object by its Schema.
#ifndef GLTFMAT_IO_WRITER_OBJECT_WRITER_HPP
#define GLTFMAT_IO_WRITER_OBJECT_WRITER_HPP

#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "../../material/texture.hpp"
#include "../reader/value_reader.hpp"

namespace gltfmat {
struct PbrMetallicRoughness;
}

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// The state of writing one object with all that it holds. As it stands, this serves one extension;
/// MaterialWriting overrides it to add what a material has kept.
struct Writing {
  Report& report;
  std::string pointer{};                       ///< Of that object.
  std::optional<std::size_t> texture_count{};  ///< Empty if there is no file to check against.

  explicit Writing(Report& to) : report(to) {}
  virtual ~Writing() = default;

  /// Whether the file spelled this default out.
  [[nodiscard]] virtual bool was_stated(const std::string& /*path*/,
                                        std::string_view /*key*/) const {
    return false;
  }
  /// Adds the verbatim members of the object at `path`, and its verbatim extensions.
  virtual void restore(const std::string& /*path*/, Json& /*object*/) {}
};

/// Null if there is nothing valid to write.
template <class Struct>
Json write_object(const Struct& source, const std::string& path, Writing& writing);

/// The visitor that Schema::describe calls. `path` is relative to the material.
template <class Struct>
struct PropertyWriter {
  const Struct& source;
  const std::string& path;
  Writing& writing;
  Json object = Json::object();
  Struct defaults{};
  bool usable = true;  ///< False for a texture reference that names no texture.

  void put(const char* key, Json value, bool is_default) {
    if (!is_default || writing.was_stated(path, key)) object[key] = std::move(value);
  }

  template <class Owner>
  void operator()(const char* key, double Owner::*field, const Range& range) {
    double value = defaults.*field;
    set_in_range(value, source.*field, range, {writing.pointer + path, key}, writing.report);
    if (!is_infinite(value))
      put(key, value, !is_infinite(defaults.*field) && value == defaults.*field);
  }

  template <glm::length_t Size>
  void operator()(const char* key, glm::vec<Size, double> Struct::*field, const Range& range) {
    glm::vec<Size, double> value = defaults.*field;
    const std::string pointer = child(writing.pointer + path, key);
    for (glm::length_t i = 0; i < Size; ++i) {
      set_in_range(value[i], (source.*field)[i], range, {pointer, std::to_string(i)},
                   writing.report);
    }
    put(key, as_json(value), value == defaults.*field);
  }

  bool is_valid(const char* key, int value, const char* otherwise = "it is left out") {
    if (value >= 0) return true;
    writing.report.error(
        "VALUE_NOT_IN_RANGE", child(writing.pointer + path, key),
        "Found " + std::to_string(value) + ", and allowed is 0 and above; " + otherwise + ".");
    return false;
  }
  void index(const char* key, int TextureInfo::*field) {
    usable = is_valid(key, source.*field, "the texture is left out");
    object[key] = source.*field;
    const std::optional<std::size_t>& count = writing.texture_count;
    if (usable && count && static_cast<std::size_t>(source.*field) >= *count) {
      writing.report.error("UNRESOLVED_REFERENCE", child(writing.pointer + path, key),
                           "Found " + std::to_string(source.*field) + ", and the file has " +
                               std::to_string(*count) + " textures; it is written all the same.");
    }
  }
  void operator()(const char* key, int TextureInfo::*field, const Range& /*range*/) {
    if (is_valid(key, source.*field)) put(key, source.*field, source.*field == 0);
  }
  void operator()(const char* key, std::optional<int> Struct::*field, const Range& /*range*/) {
    if (const auto& value = source.*field; value && is_valid(key, *value)) object[key] = *value;
  }

  void operator()(const char* key, bool Struct::*field) {
    put(key, source.*field, source.*field == defaults.*field);
  }
  void operator()(const char* key, AlphaMode Struct::*field) {
    put(key, name_of(source.*field), source.*field == defaults.*field);
  }
  void operator()(const char* key, std::string Struct::*field) {
    put(key, source.*field, (source.*field).empty());
  }

  void operator()(const char* key, PbrMetallicRoughness Struct::*field) {
    Json inner = write_object(source.*field, child(path, key), writing);
    const bool is_default = inner.empty();
    put(key, std::move(inner), is_default);
  }
  template <class Inner>
  void operator()(const char* key, std::optional<Inner> Struct::*field) {
    const auto& inner = source.*field;
    Json json = inner ? write_object(*inner, child(path, key), writing) : Json();
    if (!json.is_null()) object[key] = std::move(json);
  }
  template <class Extension, class Owner>
  void extension(std::optional<Extension> Owner::*field) {
    const char* const name = Schema<Extension>::name;
    if (const auto& inner = source.*field) {
      object["extensions"][name] = write_object(*inner, path + "/extensions/" + name, writing);
    }
  }
};

template <class Struct>
Json write_object(const Struct& source, const std::string& path, Writing& writing) {
  PropertyWriter<Struct> properties{source, path, writing};
  Schema<Struct>::describe(properties);
  if (!properties.usable) return nullptr;
  if (writing.was_stated(path, "extensions"))
    properties.object.emplace("extensions", Json::object());
  writing.restore(path, properties.object);
  return std::move(properties.object);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
