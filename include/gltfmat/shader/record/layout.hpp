// Gives each struct its printed members. WebGL nests structs only four deep, so one that no
// function takes or returns whole is spliced into the struct around it.
#pragma once

#include <set>

#include "../options.hpp"
#include "program.hpp"

namespace gltfmat::detail::recording {

/// The members of a Layered are named after their types, such as `has_sheen_lobe`.
inline std::string name_in_stack(const Type& layered, const Field& field) {
  if (field.type->form == Type::Form::structure) return snake_case(field.type->name);
  const auto is_layer = [](const Field& other) { return other.name == "layer"; };
  const std::string layer =
      snake_case(std::find_if(layered.fields.begin(), layered.fields.end(), is_layer)->type->name);
  return field.name == "has_layer" ? "has_" + layer : layer + '_' + field.name;
}

/// A spliced member is named after its struct and itself.
// NOLINTNEXTLINE(misc-no-recursion)
inline void list_members(const Type& type, const std::set<const Type*>& whole, const Member& outer,
                         std::vector<Member>& members) {
  int first = outer.first;
  for (const Field& field : type.fields) {
    Member member{field.name, field.type, first, outer.live && field.live, field.comment};
    first += field.type->scalars;
    if (field.type->form == Type::Form::structure && whole.count(field.type) == 0) {
      list_members(*field.type, whole, member, members);
      continue;
    }
    const auto is_taken = [&](const std::string& name) {
      return std::any_of(members.begin(), members.end(),
                         [&](const Member& m) { return m.name == name; });
    };
    if (type.name == "Layered") {
      member.name = name_in_stack(type, field);
    } else if (!outer.name.empty()) {
      member.name = outer.name + '_' + field.name;
    }
    const std::string plain = member.name;
    for (int i = 2; is_taken(member.name); ++i) member.name = plain + '_' + std::to_string(i);
    members.push_back(member);
  }
}

inline void lay_out(Program& program) {
  std::set<const Type*> whole;
  for (const auto& [tag, type] : program.types) {
    if (!type.comment.empty()) whole.insert(&type);
    if (type.element != nullptr) whole.insert(type.element);
  }
  for (const auto& function : program.functions) {
    for (const Type* list : {&function->parameters, &function->returned}) {
      for (const Field& field : list->fields) {
        if (field.live) whole.insert(field.type);
      }
    }
  }
  const Member root{"", nullptr, 0, true, ""};
  for (auto& [tag, type] : program.types) {
    list_members(type, whole, root, type.members);
    type.is_declared = whole.count(&type) > 0;
  }

  // Parameters are never spliced.
  for (const auto& function : program.functions) {
    int first = 0;
    for (const Field& field : function->parameters.fields) {
      function->parameters.members.push_back({field.name, field.type, first, field.live, ""});
      first += field.type->scalars;
    }
  }
  // The instances of this template are told apart by what they hold.
  for (auto& [tag, type] : program.types) {
    if (type.name != "Sides") continue;
    const Type& side = *type.fields[0].type;
    type.name = side.form == Type::Form::structure ? "Side" + side.name + 's'
                : side.length > 1                  ? "SideColors"
                                                   : "Sides";
  }
}

}  // namespace gltfmat::detail::recording
