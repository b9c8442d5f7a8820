// Names the object that a key belongs in, for one that is found in another.
#ifndef GLTFMAT_IO_LINT_KEY_HOMES_HPP
#define GLTFMAT_IO_LINT_KEY_HOMES_HPP

#include <string>
#include <vector>

#include "wrong_call.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

class KeyHomes {
 public:
  /// With the keys of a material itself, and of its texture references.
  GLTFMAT_COLD KeyHomes() {
    add(material_keys(), "the material itself");
    add(keys_of<TextureInfo>(), "a texture reference");
    add_extensions<TextureTransform>();
  }

  GLTFMAT_COLD void add(const std::vector<const char*>& keys, const std::string& home) {
    for (const char* const key : keys) {
      const std::size_t i = place_of(key);
      if (i == keys_.size()) {
        keys_.push_back(key);
        homes_.push_back(home);
      } else if (homes_[i].find(home) == std::string::npos) {
        homes_[i] += join({", or in ", home});
      }
    }
  }

  template <class... Extension>
  KeyHomes& add_extensions() {
    (add_extension(Schema<Extension>::name, keys_of<Extension>()), ...);
    return *this;
  }

  /// A sentence to end a message with. It is empty for a key that no object has.
  [[nodiscard]] GLTFMAT_COLD std::string hint(std::string_view key, bool or_misspelt) const {
    if (const std::size_t i = place_of(key); i < keys_.size())
      return join({" It belongs in ", homes_[i], "."});
    const char* const meant = or_misspelt ? suggest(key, keys_) : nullptr;
    if (meant == nullptr) return "";
    return join({" Did you mean \"", meant, "\", in ", homes_[place_of(meant)], "?"});
  }

 private:
  GLTFMAT_COLD void add_extension(const char* name, const std::vector<const char*>& keys) {
    const std::string list =
        join({starts_with(name, "KHR_materials_") ? "the material" : "a texture reference",
              "'s \"extensions\""});
    add({name}, list);
    add(keys, join({"\"", name, "\", inside ", list}));
  }

  [[nodiscard]] std::size_t place_of(std::string_view key) const {
    return static_cast<std::size_t>(std::find(keys_.begin(), keys_.end(), key) - keys_.begin());
  }

  std::vector<const char*> keys_;
  std::vector<std::string> homes_;  ///< One for each key.
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
#endif
