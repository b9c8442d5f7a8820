// Writes a program's structs and functions, each before its first use.
#pragma once

#include <climits>

#include "body.hpp"

namespace gltfmat::detail::recording {

/// Where to break a line that is too long: at the last space, or in code at the last of the least
/// nested spaces that is after a comma or an operator that binds loosely.
inline std::size_t break_in(const std::string& line, std::size_t columns, bool is_code) {
  std::size_t best = line.rfind(' ', columns);
  int depth = 0;
  int least = INT_MAX;
  for (std::size_t i = 1; is_code && i <= columns; ++i) {
    depth += line[i] == '(' ? 1 : line[i] == ')' ? -1 : 0;
    const std::size_t binding = std::string(",:?|&+-").find(line[i - 1]);
    if (i < columns / 3 || line[i] != ' ' || binding == std::string::npos) continue;
    const int cost = depth * 2 + (binding == 0 ? 0 : 1);
    if (cost <= least) best = i;
    least = (std::min)(least, cost);
  }
  return best;
}

/// A line, in pieces of up to 100 columns. `lead` starts each further piece.
inline std::string wrapped(std::string line, const std::string& lead) {
  constexpr std::size_t columns = 100;
  std::string text;
  while (line.size() > columns) {
    const std::size_t cut = break_in(line, columns, lead[0] == ' ');
    if (cut == std::string::npos || cut <= lead.size()) break;
    text.append(line, 0, cut) += '\n';
    line.replace(0, cut + 1, lead);
  }
  return text + line + '\n';
}

inline std::string code_line(const std::string& line) {
  return wrapped(line, std::string(line.find_first_not_of(' ') + 4, ' '));
}

inline std::string comment_lines(const std::string& comment) {
  return comment.empty() ? "" : wrapped("// " + comment, "// ");
}

// NOLINTBEGIN(misc-no-recursion)
class Declarations {
 public:
  std::string structs;
  std::string functions;

  Declarations(const Program& program, const Dialect& dialect)
      : program_(program), dialect_(dialect) {
    for (const auto& function : program.functions) {
      if (!function->comment.empty()) add(*function);
    }
  }

 private:
  static int nesting(const Type& type) {
    int inner = type.element != nullptr ? nesting(*type.element) : 0;
    for (const Member& member : type.members)
      inner = (std::max)(inner, member.live ? nesting(*member.type) : 0);
    return inner + (type.form == Type::Form::structure ? 1 : 0);
  }

  void add(const Type& type) {
    if (type.element != nullptr) add(*type.element);
    if (type.form != Type::Form::structure || !types_.insert(&type).second) return;
    require(names_.insert(type.name).second, "two structs are named " + type.name);
    require(nesting(type) <= 4, "WebGL cannot nest structs as deeply as " + type.name + " does");
    std::string text =
        '\n' + comment_lines(type.comment) + "struct " + dialect_.type(type) + " {\n";
    for (const Member& field : type.members) {
      if (!field.live) continue;
      add(*field.type);
      text += "  " + dialect_.declared(*field.type, field.name) + dialect_.pick(";", ";", ",");
      text += field.comment.empty() ? "\n" : "  // " + field.comment + '\n';
    }
    structs += text + dialect_.pick("};\n", "};\n", "}\n");
  }

  void add(const Function& function) {
    if (!functions_.insert(&function).second) return;
    std::vector<std::string> parameters;
    std::vector<std::string> names;
    for (const Field& field : function.parameters.fields) {
      if (!field.live) continue;
      add(*field.type);
      parameters.push_back(dialect_.declared(*field.type, field.name));
      names.push_back(field.name);
    }
    const Type& returned = *function.returned.fields[0].type;
    add(returned);
    for (const int i : Schedule(function.graph).order) {
      const Step& node = function.graph.nodes[i];
      if (node.op == Op::call) add(program_.callee(node));
    }
    const std::string name = prefixed(function.name, function.comment);
    const std::string once = function.terms > 0 ? name + "_term" : name;
    write(function.comment + function.origin,
          dialect_.signature(once, joined(parameters), dialect_.type(returned)),
          BodyPrinter::print(program_, function, dialect_));
    if (function.terms == 0) return;
    parameters.erase(parameters.begin());
    names[1] = "sum";
    write(function.hides_count
              ? "The loop around it. The min() is 0, and keeps a driver from unrolling it."
              : "The loop around it.",
          dialect_.signature(name, joined(parameters), dialect_.type(returned)),
          dialect_.loop(function, once + "(" + joined(names) + ")"));
  }

  void write(const std::string& comment, const std::string& signature,
             const std::vector<std::string>& lines) {
    functions += '\n' + comment_lines(comment) + code_line(signature + " {");
    for (const std::string& line : lines) functions += code_line("  " + line);
    functions += "}\n";
  }

  const Program& program_;
  const Dialect& dialect_;
  std::set<const Type*> types_;
  std::set<std::string> names_;
  std::set<const Function*> functions_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
