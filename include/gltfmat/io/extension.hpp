// Reading and writing the object of one extension, by the code that serves whole files.
#ifndef GLTFMAT_IO_EXTENSION_HPP
#define GLTFMAT_IO_EXTENSION_HPP

#include <type_traits>

#include "reader/extension_reader.hpp"
#include "writer/object_writer.hpp"

namespace gltfmat {

/// What parse_extension() gives.
template <class Extension>
struct ParsedExtension {
  /// The best usable value, whatever was wrong with the JSON.
  Extension value{};
  /// Every problem that was found. The pointers start from the extension's object.
  std::vector<Diagnostic> diagnostics{};
};

inline namespace GLTFMAT_JSON_ABI {

/// Reads the object of one extension, with the recoveries and diagnostics that it would get in a
/// file. Texture indices and rules that span several objects go unchecked, and extras are not kept.
/// Only running out of memory makes it throw.
/// @tparam Extension Ior, Specular, Dispersion or Volume. With gltfmat.hpp, the struct of any other
///   extension serves too.
/// @param object The value under the extension's name, such as `{"ior": 1.33}`.
template <class Extension>
ParsedExtension<Extension> parse_extension(const nlohmann::json& object) {
  return detail::read_extension<Extension>(object);
}

/// Reads the object of one extension from a `nlohmann::ordered_json`, in the same way.
template <class Extension, class Tree, std::enable_if_t<detail::is_tree<Tree>, int> = 0>
ParsedExtension<Extension> parse_extension(const Tree& object) {
  return detail::read_extension<Extension>(object);
}

/// Lets nlohmann/json read an extension's struct, as in `json.get<Ior>()`. An error throws
/// `std::invalid_argument`, and warnings are lost; parse_extension() keeps both. A program's own
/// `from_json` wins over this one, since this one's first argument needs a conversion.
template <class Extension, std::enable_if_t<detail::is_extension<Extension>, int> = 0>
void from_json(const detail::AnyTree& object, Extension& extension) {
  const ParsedExtension<Extension> parsed = detail::read_extension<Extension>(object);
  detail::throw_on_errors(detail::Schema<Extension>::name, parsed.diagnostics);
  extension = parsed.value;
}

/// Lets nlohmann/json write an extension's struct, as in `nlohmann::json json = ior`. It leaves
/// defaults out, and throws `std::invalid_argument` for a value that glTF does not allow. An
/// infinite IOR is written as 0, and an infinite attenuation distance is left out. A program's own
/// `to_json` wins over this one, since this one ends in an empty parameter pack.
template <class Tree, class Extension, class... Nothing,
          std::enable_if_t<detail::is_tree<Tree> && detail::is_extension<Extension>, int> = 0>
void to_json(Tree& object, const Extension& extension, Nothing... /*nothing*/) {
  detail::Report report;
  detail::Writing writing(report);
  detail::Json written = detail::write_object(extension, "", writing);
  detail::throw_on_errors(detail::Schema<Extension>::name, report.finish());
  object = Tree(std::move(written));
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat
#endif
