// Steps through the JSON outside the materials, and reports what is not as glTF has it.
#pragma once

#include "material_reader.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// A value and its place. Each step from one that is missing gives another, and reports nothing.
class Node {
 public:
  Node(const Json* json, std::string pointer, Unparsed& unparsed)
      : json_(json),
        pointer_(std::move(pointer)),
        unparsed_(unparsed),
        report_(unparsed.report()) {}

  explicit operator bool() const { return json_ != nullptr; }
  const Json& operator*() const { return *json_; }
  [[nodiscard]] const std::string& pointer() const { return pointer_; }

  void error(const char* code, std::string_view message) const {
    report_.error(code, pointer_, message);
  }

  // These three check nothing, for the parts of a file that are not ours.
  GLTFMAT_COLD Node operator[](const char* key) const {
    const Json* const inner = json_ != nullptr ? member(*json_, key) : nullptr;
    if (inner == nullptr) return {nullptr, "", unparsed_};
    return {&unparsed_.open(*inner, pointer_, key), child(pointer_, key), unparsed_};
  }
  [[nodiscard]] std::size_t size() const {
    return json_ != nullptr && json_->is_array() ? unparsed_.size(*json_) : 0;
  }
  /// Calls `visit(element, index)`.
  template <class Visit>
  void for_each(const Visit& visit) const {
    if (json_ == nullptr || !json_->is_array()) return;
    unparsed_.for_each_element(*json_, pointer_, [&](const Json& element, std::size_t i) {
      visit(Node(&element, child(pointer_, std::to_string(i)), unparsed_), i);
    });
  }

  [[nodiscard]] GLTFMAT_COLD Node required(const char* key) const {
    Node inner = (*this)[key];
    if (json_ != nullptr && !inner)
      error("UNDEFINED_PROPERTY", join({"This object needs \"", key, "\"."}));
    return inner;
  }

  /// An object that has no keys but these, "extensions" and "extras".
  [[nodiscard]] GLTFMAT_COLD Node object(std::vector<const char*> keys,
                                         const char* type_code = "TYPE_MISMATCH") const {
    Node own = typed(Json::value_t::object, "an object", type_code);
    if (!own) return own;
    keys.insert(keys.end(), {"extensions", "extras"});
    for (auto entry = json_->begin(); entry != json_->end(); ++entry) {
      if (!contains(keys, entry.key()))
        report_unexpected(pointer_, entry.key(), did_you_mean(entry.key(), keys), report_);
    }
    return own;
  }

  /// An array that is not empty.
  [[nodiscard]] GLTFMAT_COLD Node array() const {
    Node own = typed(Json::value_t::array, "an array", "TYPE_MISMATCH");
    if (own && json_->empty())
      error("EMPTY_ENTITY", "Found an empty array, and glTF requires an element.");
    return own;
  }

  [[nodiscard]] GLTFMAT_COLD std::optional<std::string> string() const {
    if (!typed(Json::value_t::string, "a string", "TYPE_MISMATCH")) return std::nullopt;
    return json_->get<std::string>();
  }

  /// An index into `count` of `what`.
  [[nodiscard]] GLTFMAT_COLD std::optional<std::size_t> index(std::optional<std::size_t> count,
                                                              const char* what) const {
    if (json_ == nullptr) return std::nullopt;
    const std::optional<int> value =
        read_index(*json_, count, what, "it is ignored", location(), report_);
    return value ? std::optional(static_cast<std::size_t>(*value)) : std::nullopt;
  }

  /// The object of an extension, whose declaration is checked.
  [[nodiscard]] GLTFMAT_COLD Node extension(const char* name, const FileFacts& file) const {
    Node inner = (*this)["extensions"][name];
    if (inner) check_declared(name, inner.location(), file, report_);
    return inner;
  }

  /// Reports an extension that belongs elsewhere.
  GLTFMAT_COLD void forbid_extension(const char* name, const char* place) const {
    if (const Node inner = (*this)["extensions"][name])
      inner.error("UNEXPECTED_EXTENSION_OBJECT",
                  join({name, " belongs in the extensions of ", place, "; here it is ignored."}));
  }

 private:
  [[nodiscard]] Location location() const {
    const std::string_view whole = pointer_;
    return {whole.substr(0, whole.rfind('/')), whole.substr(whole.rfind('/') + 1)};
  }

  [[nodiscard]] Node typed(Json::value_t type, const char* expected, const char* code) const {
    if (json_ == nullptr || json_->type() == type) return *this;
    report_type(*json_, expected, "it is ignored", location(), report_, code);
    return {nullptr, "", unparsed_};
  }

  const Json* json_;
  std::string pointer_;
  Unparsed& unparsed_;
  Report& report_;
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
