// Where a value's name comes from: the C++, or else what it is made of.
#pragma once

#include "bundles.hpp"
#include "locals.hpp"

namespace gltfmat::detail::recording {

/// The names from GLTFMAT_SHADER_NAMES. If a value has several, the last counts.
class GivenNames {
 public:
  GivenNames(const Program& program, const Graph& graph) {
    for (const Label& label : graph.labels) {
      Map& names = label.is_variable ? of_variables_ : of_parts_;
      // What a call returns whole is known by that call.
      const auto key = [&](const Components& nodes) {
        const Step& first = graph.nodes[nodes[0]];
        const bool is_call =
            first.op == Op::result && first.index() == 0 &&
            program.callee(graph.nodes[first.operands[0]]).returned.fields[0].type->scalars ==
                static_cast<int>(nodes.size()) &&
            graph.nodes[nodes.back()].operands == first.operands;
        return is_call ? first.operands : nodes;
      };
      names[key(label.values)] = label.name;
      if (label.type->form != Type::Form::vector || label.values.size() == 1) continue;
      for (std::size_t i = 0; i < label.values.size(); ++i)
        of_parts_[key({label.values[i]})] = label.name + '_' + "xyzw"[i];
    }
  }

  /// Of a C++ variable, which stays a variable even if it is used once.
  [[nodiscard]] std::string of_variable(const Components& nodes) const {
    return find(of_variables_, nodes);
  }
  /// Of a member or a component of one.
  [[nodiscard]] std::string of_part(const Components& nodes) const {
    return find(of_parts_, nodes);
  }

 private:
  using Map = std::map<Components, std::string>;

  static std::string find(const Map& names, const Components& nodes) {
    const auto found = names.find(nodes);
    // `half` is a type in GLSL and HLSL.
    return found == names.end() ? "" : found->second == "half" ? "facet" : found->second;
  }

  Map of_variables_;
  Map of_parts_;
};

/// Such as `v_dot_h` or `alpha_squared`. Empty unless the name says all that the operation does.
inline std::string operation_name(Op op, const std::vector<Expression>& x, const Locals& locals) {
  const std::string a = locals.noun(x.front().text);
  const std::string b = locals.noun(x.back().text);
  if (op == Op::divide && x.front().text == "1.0" && !b.empty()) return "inverse_" + b;
  if (a.empty()) return "";
  const bool are_same = x.front().text == x.back().text;
  const bool has_fixed_bound =
      x.back().text.find_first_not_of("vecflot()0123456789.+-") == std::string::npos && b.empty();
  // clang-format off
  switch (op) {
    case Op::dot: return are_same ? a + "_length2" : b.empty() ? "" : a + "_dot_" + b;
    case Op::multiply: return are_same ? a + "_squared" : "";
    case Op::abs: return "abs_" + a;
    case Op::sqrt: return "sqrt_" + a;
    case Op::minimum:
    case Op::maximum:
    case Op::clamp: return has_fixed_bound ? "clamped_" + a : "";
    default: return "";
  }
  // clang-format on
}

/// What a call's result is named after: an argument, its type or the function.
inline std::string result_name(const Function& callee, const std::vector<Expression>& arguments,
                               const Locals& locals) {
  static const std::map<std::string, std::string> prefixes{
      {"max_value", "max_"},  {"normalize", "unit_"}, {"upper", "upper_"},
      {"to_local", "local_"}, {"to_world", "world_"}, {"finite_ior", "finite_"}};
  if (const auto prefix = prefixes.find(callee.name); prefix != prefixes.end()) {
    const std::string noun = locals.noun(arguments.back().text);
    return noun.empty() ? "" : prefix->second + noun;
  }
  if (callee.name == "cell_at") {  // after the first variable in its coordinate
    for (const std::string& word : words_in(arguments.front().text)) {
      const bool is_function = arguments.front().text.find(word + '(') != std::string::npos;
      if (!is_function && !locals.noun(word).empty()) return locals.noun(word) + "_cell";
    }
  }
  const Type& type = *callee.returned.fields[0].type;
  if (type.form == Type::Form::structure) return snake_case(type.name);
  if (callee.name.rfind("lookup_", 0) == 0) return "entry";
  return callee.name == "cross" ? "" : callee.name.substr(0, callee.name.find("_from_"));
}

}  // namespace gltfmat::detail::recording
