// Reads a JSON object into a struct by its Schema, and keeps whatever the Schema does not name.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <type_traits>
#include <vector>

#include "sections.hpp"
#include "suggest.hpp"
#include "unparsed.hpp"
#include "values.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// What a material's file says beyond the material. An empty member is not checked against.
struct FileFacts {
  std::optional<std::size_t> texture_count;
  std::optional<std::set<std::string>> extensions_used;
  std::optional<std::set<std::string>> extensions_required{};
};

/// The state of reading one material.
struct Reading {
  const FileFacts& file;
  Report& report;
  Unparsed& unparsed;
  std::string pointer;  ///< Of the material.
  Material& material;
  /// The volume draft's useThicknessFromTexture, which waits for the transmission texture.
  bool thickness_from_transmission = false;
};

GLTFMAT_NO_INLINE inline const std::vector<const char*>& known_extensions() {
  static const std::vector<const char*> names = [] {
    std::vector<const char*> list{Schema<TextureTransform>::name};
    for_each_extension([&](auto field) {
      list.push_back(Schema<typename std::decay_t<decltype(Material().*field)>::value_type>::name);
    });
    return list;
  }();
  return names;
}

GLTFMAT_NO_INLINE inline bool contains(const std::vector<const char*>& names,
                                       std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

GLTFMAT_COLD inline std::string did_you_mean(std::string_view key,
                                             const std::vector<const char*>& known) {
  const char* const meant = suggest(key, known);
  return meant != nullptr ? join({" Did you mean \"", meant, "\"?"}) : "";
}

GLTFMAT_COLD inline void report_unexpected(std::string_view object, std::string_view key,
                                           std::string_view hint, Report& report) {
  report.warning(
      "UNEXPECTED_PROPERTY", child(object, key),
      join({"\"", excerpt(key), "\" is no property of this object, and is not read.", hint}));
}

inline void check_declared(const std::string& name, const Location& at, const FileFacts& file,
                           Report& report) {
  if (!file.extensions_used || file.extensions_used->count(name) > 0) return;
  report.error("UNDECLARED_EXTENSION", at.pointer(),
               excerpt(name) + " is missing from \"extensionsUsed\"; it is treated as if listed.");
}

/// The part of reading an object that does not depend on its struct.
class ObjectReader {
 public:
  ObjectReader(const Json& json, std::string pointer, Reading& reading)
      : json_(json), pointer_(std::move(pointer)), reading_(reading) {}

  [[nodiscard]] const std::string& pointer() const { return pointer_; }
  [[nodiscard]] Location at(const char* key) const { return {pointer_, key}; }
  [[nodiscard]] Reading& reading() const { return reading_; }
  [[nodiscard]] Report& report() const { return reading_.report; }
  [[nodiscard]] bool has(const char* key) const { return member(json_, key) != nullptr; }

  /// The value of a key, if it is given. The key counts as known from here on.
  GLTFMAT_NO_INLINE const Json* take(const char* key) {
    keys_.push_back(key);
    return opened(json_, pointer_, key);
  }

  GLTFMAT_NO_INLINE const Json* take_extension(const char* name) {
    extension_names_.push_back(name);
    const Json* const all = opened(json_, pointer_, "extensions");
    if (all == nullptr || member(*all, name) == nullptr) return nullptr;
    return opened(*all, child(pointer_, "extensions"), name);
  }

  GLTFMAT_NO_INLINE void keep(const std::string& parent, std::string_view key, std::string json) {
    reading_.material.verbatim.push_back(
        {parent.substr(reading_.pointer.size()), std::string(key), std::move(json)});
  }

  /// Deals with every key that was not taken.
  void finish() {
    keys_.insert(keys_.end(), {"extensions", "extras"});
    for (auto entry = json_.begin(); entry != json_.end(); ++entry) {
      const std::string& key = entry.key();
      if (key == "extensions") {
        finish_extensions(reading_.unparsed.open(*entry, pointer_, key));
      } else if (key == "extras") {
        keep_value(pointer_, key, *entry);
      } else if (!contains(keys_, key)) {
        keep_value(pointer_, key, *entry);
        report_unexpected(pointer_, key, hint(key), report());
      }
    }
  }

 private:
  const Json* opened(const Json& object, const std::string& pointer, const char* key) {
    const Json* const json = member(object, key);
    return json != nullptr ? &reading_.unparsed.open(*json, pointer, key) : nullptr;
  }

  void keep_value(const std::string& parent, std::string_view key, const Json& json) {
    keep(parent, key, reading_.unparsed.printed(json, parent, key));
  }

  [[nodiscard]] std::string hint(const std::string& key) const {
    if (report().full()) return "";
    if (std::string own = did_you_mean(key, keys_); !own.empty()) return own;
    const char* meant = suggest(key, extension_names_);
    if (meant == nullptr) meant = suggest("KHR_materials_" + key, extension_names_);
    return meant != nullptr ? join({" Did you mean \"", meant, R"(", inside "extensions"?)"}) : "";
  }

  void finish_extensions(const Json& all) {
    if (!all.is_object())
      return report_type(all, "an object", "it is ignored", at("extensions"), report());
    if (all.empty()) keep(pointer_, "extensions", "");
    const std::string parent = child(pointer_, "extensions");
    for (auto entry = all.begin(); entry != all.end(); ++entry) {
      const std::string& name = entry.key();
      const Location where{parent, name};
      check_declared(name, where, reading_.file, report());
      if (contains(extension_names_, name)) continue;
      if (contains(known_extensions(), name)) {
        const bool on_texture = name == Schema<TextureTransform>::name;
        report().error("UNEXPECTED_EXTENSION_OBJECT", where.pointer(),
                       join({name, " belongs in the extensions of ",
                             on_texture ? "a texture reference" : "the material itself",
                             "; here it is dropped."}));
      } else if (!reading_.unparsed.is_object(*entry)) {
        report_type(reading_.unparsed.open(*entry, parent, name), "an object", "it is dropped",
                    where, report());
      } else {
        keep_value(parent, name, *entry);
        report_unknown_extension(name, where);
      }
    }
  }

  void report_unknown_extension(const std::string& name, const Location& where) const {
    // Another vendor's prefix is no slip: EXT_materials_sheen would be an extension of its own.
    const bool may_be_slip = !report().full() && starts_with(ascii_lower(name), "khr");
    const char* const meant = may_be_slip ? suggest(name, known_extensions()) : nullptr;
    if (meant != nullptr) {
      report().warning("MISSPELT_EXTENSION", where.pointer(),
                       join({"\"", name, "\" is not read. Did you mean \"", meant, "\"?"}));
    }
    const auto& required = reading_.file.extensions_required;
    if (required && required->count(name) > 0) {
      report().error("UNSUPPORTED_REQUIRED_EXTENSION", where.pointer(),
                     excerpt(name) +
                         " is in \"extensionsRequired\", and has no effect on shading here; the "
                         "material will look wrong.");
    } else if (meant == nullptr) {
      report().info("UNSUPPORTED_EXTENSION", where.pointer(),
                    excerpt(name) + " has no effect on shading here; it is kept for writing.");
    }
  }

  const Json& json_;
  std::string pointer_;
  Reading& reading_;
  std::vector<const char*> keys_;
  std::vector<const char*> extension_names_;
};

// A Schema has dozens of properties, and these calls stay out of line so that each is compiled once
// for a type of value, not once for a property.

/// A plain value. One that equals the default is noted, so that writing states it again.
template <class Value, class... Ranges>
GLTFMAT_NO_INLINE void read_property(ObjectReader& object, const char* key, Value& value,
                                     const Ranges&... range) {
  const Json* const json = object.take(key);
  if (json == nullptr) return;
  const Value by_default = value;
  if constexpr (std::is_same_v<Value, int>) {
    value = read_integer(*json, false, "0 is used", object.at(key), object.report()).value_or(0);
  } else {
    read_value(*json, value, range..., object.at(key), object.report());
  }
  if (value == by_default) object.keep(object.pointer(), key, "");
}

/// Empty, with the cause reported, for a texture reference that names no texture.
GLTFMAT_NO_INLINE inline std::optional<int> read_texture_index(ObjectReader& object,
                                                               const char* key) {
  const char* const otherwise = "the texture is ignored";
  const Json* const json = object.take(key);
  if (json == nullptr) {
    object.report().error("UNDEFINED_PROPERTY", object.pointer(),
                          join({"A texture reference needs an \"index\"; ", otherwise, "."}));
    return std::nullopt;
  }
  return read_index(*json, object.reading().file.texture_count, "textures", otherwise,
                    object.at(key), object.report());
}

/// Reads the properties of one struct. False if there is nothing to use.
struct Members {
  virtual bool read(ObjectReader& object) = 0;

 protected:
  ~Members() = default;
};

GLTFMAT_NO_INLINE inline bool read_members(const Json& json, Members& members, std::string pointer,
                                           Reading& reading) {
  ObjectReader object(json, std::move(pointer), reading);
  const bool usable = members.read(object);
  object.finish();
  return usable;
}

/// A value of `parent`, or of its "extensions". Where there is nothing to use, nothing is kept.
GLTFMAT_NO_INLINE inline bool read_object(const Json& json, Members& members, ObjectReader& parent,
                                          const char* key, bool is_extension = false) {
  const std::string holder =
      is_extension ? child(parent.pointer(), "extensions") : parent.pointer();
  if (!json.is_object()) {
    report_type(json, "an object", "it is ignored", {holder, key}, parent.report());
    return false;
  }
  auto& verbatim = parent.reading().material.verbatim;
  const std::size_t kept = verbatim.size();
  const bool usable = read_members(json, members, child(holder, key), parent.reading());
  while (!usable && verbatim.size() > kept) verbatim.pop_back();
  return usable;
}

template <class Struct>
struct MembersOf;

/// The visitor that Schema::describe calls.
template <class Struct>
struct PropertyReader {
  ObjectReader& object;
  Struct& target;
  bool usable = true;  ///< False for a texture reference that names no texture.

  template <class Value, class Owner, class... Ranges>
  void operator()(const char* key, Value Owner::*field, const Ranges&... range) {
    read_property(object, key, target.*field, range...);
  }

  void operator()(const char* key, std::optional<int> Struct::*field, const Range& /*range*/) {
    if (const Json* const json = object.take(key)) {
      target.*field = read_integer(*json, false, "it is ignored", object.at(key), object.report());
    }
  }

  template <class Inner>
  void operator()(const char* key, std::optional<Inner> Struct::*field) {
    MembersOf<Inner>::read_optional(object.take(key), target.*field, object, key, false);
  }

  template <class Inner = PbrMetallicRoughness>
  void operator()(const char* key, PbrMetallicRoughness Material::*field) {
    if (const Json* const json = object.take(key)) {
      MembersOf<Inner> members(target.*field);
      read_object(*json, members, object, key);
      object.keep(object.pointer(), key, "");
    }
  }

  template <class Extension, class Owner>
  void extension(std::optional<Extension> Owner::*field) {
    const char* const name = Schema<Extension>::name;
    MembersOf<Extension>::read_optional(object.take_extension(name), target.*field, object, name,
                                        true);
  }

  void index(const char* key, int TextureInfo::*field) {
    const std::optional<int> value = read_texture_index(object, key);
    target.*field = value.value_or(0);
    usable = value.has_value();
  }
};

/// Reads the keys that an early draft put beside a struct's own. draft_reader.hpp has them.
template <class Struct>
struct DraftReader {
  static void read(ObjectReader& /*object*/, Struct& /*target*/) {}
};

template <class Struct>
struct MembersOf final : Members {
  Struct& target;

  explicit MembersOf(Struct& to_fill) : target(to_fill) {}

  bool read(ObjectReader& object) override {
    PropertyReader<Struct> properties{object, target};
    Schema<Struct>::describe(properties);
    DraftReader<Struct>::read(object, target);
    return properties.usable;
  }

  GLTFMAT_NO_INLINE static void read_optional(const Json* json, std::optional<Struct>& slot,
                                              ObjectReader& parent, const char* key,
                                              bool is_extension) {
    if (json == nullptr) return;
    MembersOf members(slot.emplace());
    if (!read_object(*json, members, parent, key, is_extension)) slot.reset();
  }
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
