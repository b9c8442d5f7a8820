// Names the parts of a struct, an array or a matrix.
#pragma once

#include "dialect.hpp"

namespace gltfmat::detail::recording {

struct Part {
  const Type* type;
  int first;  ///< Its first scalar, among those of the whole.
  std::string path;
};

/// The members or elements of a value that has this name. Parameters are members of a nameless one.
inline std::vector<Part> parts_of(const Type& type, const std::string& name,
                                  const Dialect& dialect) {
  std::vector<Part> parts;
  for (int i = 0; type.element != nullptr && i < type.length; ++i)
    parts.push_back({type.element, i * type.element->scalars, dialect.element(type, name, i)});
  for (const Member& member : type.members)
    parts.push_back(
        {member.type, member.first, name.empty() ? member.name : name + "." + member.name});
  return parts;
}

/// The path to the `wanted` part that starts at this scalar. If `wanted` is null, the path to the
/// vector that holds it.
inline std::optional<std::string> path_to(const Type& root, const std::string& name, int scalar,
                                          const Type* wanted, const Dialect& dialect) {
  Part at{&root, 0, name};
  while (wanted != nullptr ? at.type != wanted || scalar != 0
                           : at.type->form != Type::Form::vector) {
    const std::vector<Part> parts = parts_of(*at.type, at.path, dialect);
    const auto inner = std::find_if(parts.begin(), parts.end(), [&](const Part& part) {
      return scalar >= part.first && scalar < part.first + part.type->scalars;
    });
    if (inner == parts.end()) return {};
    at = *inner;
    scalar -= at.first;
  }
  return at.path;
}

}  // namespace gltfmat::detail::recording
