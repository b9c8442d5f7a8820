// Reads a JSON object into a struct by its Schema, and keeps whatever the Schema does not name.
#ifndef GLTFMAT_IO_READER_OBJECT_READER_HPP
#define GLTFMAT_IO_READER_OBJECT_READER_HPP

#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "../../material/core/ior.hpp"
#include "../../material/core/volume.hpp"
#include "../lint/spelling.hpp"
#include "value_reader.hpp"

namespace gltfmat {
struct PbrMetallicRoughness;
}

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// What the keys of a draft state, and the ratified structs cannot hold.
struct Drafts {
  std::optional<DraftIor> ior;
  std::optional<DraftVolume> volume;
  /// The volume draft's useThicknessFromTexture, which waits for the transmission texture.
  bool thickness_from_transmission = false;
  bool ignores_other_scatter_color = false;
  std::optional<double> ratified_ior;  ///< A default for the volume draft, which is read later.
};

/// The state of reading one object with all that it holds. As it stands, this serves one extension
/// in the caller's tree; MaterialReading overrides it for a material, which may still be text.
struct Reading {
  Report& report;
  std::string pointer{};                       ///< Of that object.
  std::optional<std::size_t> texture_count{};  ///< Empty if there is no file to check against.
  Drafts drafts{};

  explicit Reading(Report& to) : report(to) {}
  virtual ~Reading() = default;

  /// The member `key` of the object at `parent`, parsed.
  virtual const Json& open(const Json& node, std::string_view /*parent*/,
                           std::string_view /*key*/) {
    return node;  // NOLINT(bugprone-return-const-ref-from-parameter)
  }
  /// Keeps that member for writing. Without a `node`, it notes that a default was spelled out.
  virtual void keep(std::string_view /*parent*/, std::string_view /*key*/, const Json* /*node*/) {}
  /// Drops what was last kept within the object at `path`.
  virtual void forget(const std::string& /*path*/) {}
  [[nodiscard]] virtual bool is_object(const Json& node) const { return node.is_object(); }
  [[nodiscard]] virtual bool keeps_unknown_json() const { return false; }

  // Against the file's "extensionsUsed" and "extensionsRequired".
  virtual void check_declaration(const std::string& /*name*/, const Location& /*at*/) {}
  [[nodiscard]] virtual bool is_required(const std::string& /*name*/) const { return false; }

  /// Whether the library reads an extension of this name somewhere, and the one that it may be a
  /// slip for.
  [[nodiscard]] virtual bool is_known_extension(std::string_view name) const {
    return name == Schema<TextureTransform>::name || starts_with(name, "KHR_materials_");
  }
  [[nodiscard]] virtual const char* meant_extension(std::string_view name) const {
    return suggest(name, {Schema<TextureTransform>::name});
  }
  /// As KeyHomes::hint.
  [[nodiscard]] virtual std::string misplaced(std::string_view /*key*/,
                                              bool /*or_misspelt*/) const {
    return "";
  }
};

GLTFMAT_COLD inline bool contains(const std::vector<const char*>& names, std::string_view name) {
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

/// The part of reading an object that does not depend on its struct.
class ObjectReader {
 public:
  ObjectReader(const Json& json, std::string pointer, Reading& reading)
      : json_(json), pointer_(std::move(pointer)), reading_(reading) {}

  [[nodiscard]] const std::string& pointer() const { return pointer_; }
  [[nodiscard]] Location at(const char* key) const { return {pointer_, key}; }
  [[nodiscard]] Reading& reading() const { return reading_; }
  [[nodiscard]] Report& report() const { return reading_.report; }
  [[nodiscard]] const std::vector<const char*>& keys() const { return keys_; }
  [[nodiscard]] bool has(const char* key) const { return member(json_, key) != nullptr; }

  /// The value of a key, if it is given. The key counts as known from here on.
  GLTFMAT_COLD const Json* take(const char* key) {
    keys_.push_back(key);
    return opened(json_, pointer_, key);
  }

  GLTFMAT_COLD const Json* take_extension(const char* name) {
    extension_names_.push_back(name);
    const Json* const all = opened(json_, pointer_, "extensions");
    if (all == nullptr || member(*all, name) == nullptr) return nullptr;
    return opened(*all, child(pointer_, "extensions"), name);
  }

  void note_stated(const char* key) { reading_.keep(pointer_, key, nullptr); }

  /// Deals with every key that was not taken.
  GLTFMAT_COLD void finish() {
    keys_.insert(keys_.end(), {"extensions", "extras"});
    for (auto entry = json_.begin(); entry != json_.end(); ++entry) {
      const std::string& key = entry.key();
      if (key == "extensions") {
        finish_extensions(reading_.open(*entry, pointer_, key));
      } else if (key == "extras") {
        if (!reading_.is_object(*entry) && !entry->is_null()) {
          report().info("NON_OBJECT_EXTRAS", child(pointer_, key),
                        "Extras should be an object, since some readers take no other type.");
        }
        reading_.keep(pointer_, key, &*entry);
      } else if (!contains(keys_, key)) {
        reading_.keep(pointer_, key, &*entry);
        report_unexpected(pointer_, key, hint(key), report());
      }
    }
  }

 private:
  const Json* opened(const Json& object, const std::string& pointer, const char* key) {
    const Json* const json = member(object, key);
    return json != nullptr ? &reading_.open(*json, pointer, key) : nullptr;
  }

  [[nodiscard]] GLTFMAT_COLD std::string hint(const std::string& key) const {
    if (report().full()) return "";
    if (std::string home = reading_.misplaced(key, false); !home.empty()) return home;
    if (std::string own = did_you_mean(key, keys_); !own.empty()) return own;
    const char* meant = suggest(key, extension_names_);
    if (meant == nullptr) meant = suggest("KHR_materials_" + key, extension_names_);
    return meant != nullptr ? join({" Did you mean \"", meant, R"(", inside "extensions"?)"})
                            : reading_.misplaced(key, true);
  }

  GLTFMAT_COLD void finish_extensions(const Json& all) {
    if (!all.is_object())
      return report_type(all, "an object", "it is ignored", at("extensions"), report());
    if (all.empty()) note_stated("extensions");
    const std::string parent = child(pointer_, "extensions");
    for (auto entry = all.begin(); entry != all.end(); ++entry) {
      const std::string& name = entry.key();
      const Location where{parent, name};
      reading_.check_declaration(name, where);
      if (contains(extension_names_, name)) continue;
      if (reading_.is_known_extension(name)) {
        const bool on_texture = name == Schema<TextureTransform>::name;
        report().error("UNEXPECTED_EXTENSION_OBJECT", where.pointer(),
                       join({name, " belongs in the extensions of ",
                             on_texture ? "a texture reference" : "the material itself",
                             "; here it is dropped."}));
      } else if (!reading_.is_object(*entry)) {
        report_type(reading_.open(*entry, parent, name), "an object", "it is dropped", where,
                    report());
      } else {
        reading_.keep(parent, name, &*entry);
        report_unknown_extension(name, where);
      }
      if (report().full() || reading_.is_known_extension(name)) continue;
      if (const std::string home = reading_.misplaced(name, false); !home.empty())
        report_unexpected(parent, name, home, report());
    }
  }

  GLTFMAT_COLD void report_unknown_extension(const std::string& name, const Location& where) const {
    // Another vendor's prefix is no slip: EXT_materials_sheen would be an extension of its own.
    const bool may_be_slip = !report().full() && starts_with(ascii_lower(name), "khr");
    const char* const meant = may_be_slip ? reading_.meant_extension(name) : nullptr;
    if (meant != nullptr) {
      report().warning("MISSPELT_EXTENSION", where.pointer(),
                       join({"\"", name, "\" is not read. Did you mean \"", meant, "\"?"}));
    }
    if (reading_.is_required(name)) {
      report().error("UNSUPPORTED_REQUIRED_EXTENSION", where.pointer(),
                     excerpt(name) +
                         " is in \"extensionsRequired\", and has no effect on shading here; the "
                         "material will look wrong.");
    } else if (meant == nullptr) {
      report().info("UNSUPPORTED_EXTENSION", where.pointer(),
                    join({excerpt(name), " has no effect on shading here; it is ",
                          reading_.keeps_unknown_json() ? "kept for writing." : "not read."}));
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
GLTFMAT_COLD void read_property(ObjectReader& object, const char* key, Value& value,
                                const Ranges&... range) {
  const Json* const json = object.take(key);
  if (json == nullptr) return;
  const Value by_default = value;
  if constexpr (std::is_same_v<Value, int>) {
    value = read_integer(*json, false, "0 is used", object.at(key), object.report()).value_or(0);
  } else {
    read_value(*json, value, range..., object.at(key), object.report());
  }
  if (value == by_default) object.note_stated(key);
}

/// Empty, with the cause reported, for a texture reference that names no texture.
GLTFMAT_COLD inline std::optional<int> read_texture_index(ObjectReader& object, const char* key) {
  const char* const otherwise = "the texture is ignored";
  const Json* const json = object.take(key);
  if (json == nullptr) {
    object.report().error("UNDEFINED_PROPERTY", object.pointer(),
                          join({"A texture reference needs an \"index\"; ", otherwise, "."}));
    return std::nullopt;
  }
  return read_index(*json, object.reading().texture_count, "textures", otherwise, object.at(key),
                    object.report());
}

/// Reads the properties of one struct. False if there is nothing to use.
struct Members {
  virtual bool read(ObjectReader& object) = 0;

 protected:
  ~Members() = default;
};

GLTFMAT_COLD inline bool read_members(const Json& json, Members& members, std::string pointer,
                                      Reading& reading) {
  ObjectReader object(json, std::move(pointer), reading);
  const bool usable = members.read(object);
  object.finish();
  return usable;
}

/// A value of `parent`, or of its "extensions". Where there is nothing to use, nothing is kept.
GLTFMAT_COLD inline bool read_object(const Json& json, Members& members, ObjectReader& parent,
                                     const char* key, bool is_extension = false) {
  const std::string holder =
      is_extension ? child(parent.pointer(), "extensions") : parent.pointer();
  if (!json.is_object()) {
    report_type(json, "an object", "it is ignored", {holder, key}, parent.report());
    return false;
  }
  const bool usable = read_members(json, members, child(holder, key), parent.reading());
  if (!usable) parent.reading().forget(child(holder, key));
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
  void operator()(const char* key, PbrMetallicRoughness Struct::*field) {
    if (const Json* const json = object.take(key)) {
      MembersOf<Inner> members(target.*field);
      read_object(*json, members, object, key);
      object.note_stated(key);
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

  GLTFMAT_COLD bool read(ObjectReader& object) override {
    PropertyReader<Struct> properties{object, target};
    Schema<Struct>::describe(properties);
    DraftReader<Struct>::read(object, target);
    return properties.usable;
  }

  GLTFMAT_COLD static void read_optional(const Json* json, std::optional<Struct>& slot,
                                         ObjectReader& parent, const char* key, bool is_extension) {
    if (json == nullptr) return;
    MembersOf members(slot.emplace());
    if (!read_object(*json, members, parent, key, is_extension)) slot.reset();
  }
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
