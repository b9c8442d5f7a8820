// Reading and writing the object of one extension, by the code that serves whole files.
#ifndef GLTFMAT_IO_EXTENSION_HPP
#define GLTFMAT_IO_EXTENSION_HPP

#include <type_traits>

#include "reader/extension_reader.hpp"
#include "writer/object_writer.hpp"

namespace gltfmat {

template <class Extension>
struct ParsedExtension {
  Extension value{};                      ///< The best usable one, whatever was wrong.
  std::vector<Diagnostic> diagnostics{};  ///< Their pointers start from the extension's object.
};

inline namespace GLTFMAT_JSON_ABI {

/// The object of one extension, such as {"ior": 1.33}, with the recoveries and diagnostics that it
/// would get in a file. Texture indices go unchecked, and extras are not kept. Only running out of
/// memory makes it throw.
template <class Extension>
ParsedExtension<Extension> parse_extension(const nlohmann::json& object) {
  return detail::read_extension<Extension>(object);
}

/// The same from an ordered_json.
template <class Extension, class Tree, std::enable_if_t<detail::is_tree<Tree>, int> = 0>
ParsedExtension<Extension> parse_extension(const Tree& object) {
  return detail::read_extension<Extension>(object);
}

/// For json.get<Ior>() and the like. An error throws std::invalid_argument, and warnings are lost.
/// The conversion to AnyTree makes a program's own from_json the better match.
template <class Extension, std::enable_if_t<detail::is_extension<Extension>, int> = 0>
void from_json(const detail::AnyTree& object, Extension& extension) {
  const ParsedExtension<Extension> parsed = detail::read_extension<Extension>(object);
  detail::throw_on_errors(detail::Schema<Extension>::name, parsed.diagnostics);
  extension = parsed.value;
}

/// For `nlohmann::json j = ior`. It leaves defaults out, and throws std::invalid_argument for a
/// value that glTF does not allow. The empty pack makes a program's own to_json the better match.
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
