// Writes a program's structs and functions, each before its first use.
#pragma once

#include "body.hpp"
#include "lines.hpp"

namespace gltfmat::detail::recording {

/// What stands under one heading. A function that is needed sooner moves up to where it is.
struct Chapter {
  std::string title;
  std::vector<std::string> public_names;
  std::vector<std::pair<std::string, std::string>> helpers;  ///< Each name with its comment.
};

// NOLINTBEGIN(misc-no-recursion)
class Declarations {
 public:
  std::string index;  ///< Of the public functions.
  std::string structs;
  std::string functions;

  /// `notes` are the comments on structs that are not public, by "Struct" and by "Struct.member".
  Declarations(const Program& program, const Dialect& dialect, const std::vector<Chapter>& chapters,
               std::map<std::string, std::string> notes)
      : program_(program), dialect_(dialect), notes_(std::move(notes)) {
    for (const Chapter& chapter : chapters)
      notes_.insert(chapter.helpers.begin(), chapter.helpers.end());
    for (const auto& function : program.functions) {
      if (!function->comment.empty()) mark_needed(*function);
    }
    for (const Chapter& chapter : chapters) add(chapter);
    for (const Function* function : needed_)
      require(written_.count(function) > 0, "no chapter lists " + function->name);
  }

 private:
  [[nodiscard]] std::vector<const Function*> callees_of(const Function& function) const {
    std::vector<const Function*> callees;
    for (const int i : Schedule(function.graph).order) {
      const Step& node = function.graph.nodes[i];
      if (node.op == Op::call) callees.push_back(&program_.callee(node));
    }
    return callees;
  }

  void mark_needed(const Function& function) {
    if (!needed_.insert(&function).second) return;
    for (const Function* callee : callees_of(function)) mark_needed(*callee);
  }

  /// The options may have left any of its functions out.
  void add(const Chapter& chapter) {
    const std::size_t start = functions.size();
    const auto add_if_needed = [&](const std::string& name) {
      const int i = program_.find(name);
      const bool is_needed = i >= 0 && needed_.count(program_.functions[i].get()) > 0;
      if (is_needed) add(*program_.functions[i]);
      return is_needed;
    };
    std::vector<std::string> listed;
    for (const std::string& name : chapter.public_names) {
      if (add_if_needed(name)) listed.push_back("gltfmat_" + name);
    }
    for (const auto& helper : chapter.helpers) add_if_needed(helper.first);
    if (functions.size() > start) functions.insert(start, heading_lines(chapter.title));
    if (!listed.empty())
      index += "//   " + chapter.title + '\n' + wrapped("//     " + joined(listed), "//     ");
  }

  /// `comment` if there is one, and otherwise the note on this name.
  [[nodiscard]] std::string comment_on(const std::string& name, const std::string& comment) const {
    const auto note = notes_.find(name);
    return comment.empty() && note != notes_.end() ? note->second : comment;
  }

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
    std::string text = '\n' + comment_lines(comment_on(type.name, type.comment)) + "struct " +
                       dialect_.type(type) + " {\n";
    for (const Member& field : type.members) {
      if (!field.live) continue;
      add(*field.type);
      text += "  " + dialect_.declared(*field.type, field.name) + dialect_.pick(";", ";", ",");
      const std::string comment = comment_on(type.name + '.' + field.name, field.comment);
      text += comment.empty() ? "\n" : "  // " + comment + '\n';
    }
    structs += text + dialect_.pick("};\n", "};\n", "}\n");
  }

  void add(const Function& function) {
    if (!written_.insert(&function).second) return;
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
    for (const Function* callee : callees_of(function)) add(*callee);
    const std::string name = prefixed(function.name, function.comment);
    const std::string once = function.terms > 0 ? name + "_step" : name;
    const std::string comment = comment_on(function.name, function.comment);
    write((comment.empty() ? "" : comment + '\n') + function.origin,
          dialect_.signature(once, joined(parameters), dialect_.type(returned)),
          BodyPrinter::print(program_, function, dialect_));
    if (function.terms == 0) return;
    parameters.erase(parameters.begin());
    names[1] = "sum";
    write(std::string("Runs the step above for each i, starting from `before`.") +
              (function.hides_count ? " The min() is 0, and keeps a driver from unrolling the loop."
                                    : ""),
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
  std::map<std::string, std::string> notes_;
  std::set<const Type*> types_;
  std::set<std::string> names_;
  std::set<const Function*> needed_;
  std::set<const Function*> written_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
