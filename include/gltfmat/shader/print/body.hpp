// Writes a function's statements. A value that is used once stays inside its expression. Any other
// is named after the field or parameter that it goes to, if there is one.
#pragma once

#include "bundles.hpp"
#include "paths.hpp"

namespace gltfmat::detail::recording {

// NOLINTBEGIN(misc-no-recursion)
class BodyPrinter {
 public:
  static std::vector<std::string> print(const Program& program, const Function& function,
                                        const Dialect& dialect) {
    BodyPrinter printer(program, function, dialect);
    printer.write_all();  // only to count the uses
    printer.counting_ = false;
    printer.write_all();
    return printer.lines_[0];
  }

 private:
  /// How a value is asked for.
  struct Use {
    std::string hint{};        ///< A name for it, should it need one.
    std::size_t longest = 52;  ///< Of an expression that may stand here.
    bool may_call = true;      ///< False within `?:`, where a compiler would branch around a call.
  };
  static constexpr std::size_t any_length = std::string::npos;
  static constexpr std::size_t one_of_several = 30;

  BodyPrinter(const Program& program, const Function& function, const Dialect& dialect)
      : program_(program),
        function_(function),
        dialect_(dialect),
        nodes_(function.graph.nodes),
        schedule_(function.graph),
        bundles_(program, function, schedule_),
        uses_(nodes_.size(), 0) {}

  void write_all() {
    lines_.assign(schedule_.parent.size(), {});
    names_.assign(nodes_.size(), "");
    places_.assign(nodes_.size(), "");
    taken_ = {"result"};
    for (const Field& parameter : function_.parameters.fields) taken_.insert(parameter.name);
    temporaries_ = 0;

    const Type& type = *function_.returned.fields[0].type;
    const std::vector<int>& outputs = function_.graph.outputs;
    std::string result = "result";
    if (type.form == Type::Form::vector || whole_source(type, outputs)) {
      result = value(type, outputs, {"", any_length}, 0).text;
    } else {
      lines_[0].push_back(dialect_.variable(type, result));
      for_each_piece(type, outputs, result,
                     [&](const Type& t, const auto& nodes, const auto& path) {
                       const int owner = owner_of(t, nodes);
                       if (owner >= 0 && places_[owner].empty()) places_[owner] = path;
                     });
      fill(type, outputs, result, 0);
    }
    lines_[0].push_back("return " + result + ";");
  }

  /// Visits the largest parts of a value that one statement can assign.
  template <class Visit>
  void for_each_piece(const Type& type, const std::vector<int>& nodes, const std::string& path,
                      const Visit& visit) {
    if (std::all_of(nodes.begin(), nodes.end(), [](int node) { return node < 0; })) return;
    if (type.form == Type::Form::vector || whole_source(type, nodes))
      return visit(type, nodes, path);
    for (const Part& part : parts_of(type, path, dialect_))
      for_each_piece(*part.type, slice(nodes, part.first, part.type->scalars), part.path, visit);
  }

  void fill(const Type& type, const std::vector<int>& nodes, const std::string& name, int branch) {
    for_each_piece(
        type, nodes, name, [&](const Type& t, const auto& piece, const std::string& path) {
          if (!taken_.insert(path).second) return;
          const std::string hint = path.back() == ']' ? "" : path.substr(path.rfind('.') + 1);
          const std::string text = value(t, piece, {hint, any_length}, branch).text;
          if (text != path) lines_[branch].push_back(path + " = " + text + ";");
        });
  }

  /// The type that an `input` or a `result` is a scalar of.
  [[nodiscard]] const Type& root_of(const Step& node) const {
    if (node.op == Op::input) return function_.parameters;
    return *program_.callee(nodes_[node.operands[0]]).returned.fields[0].type;
  }

  /// An `input` or a `result` of a struct that these nodes are a plain copy of, with the place of
  /// that struct's first scalar as its value.
  [[nodiscard]] std::optional<Step> whole_source(const Type& type,
                                                 const std::vector<int>& nodes) const {
    std::optional<Step> source;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      if (nodes[i] < 0) continue;
      Step node = nodes_[nodes[i]];
      node.value -= static_cast<double>(i);
      if (node.op != Op::input && node.op != Op::result) return {};
      if (source && (source->value != node.value || source->operands != node.operands)) return {};
      source = node;
    }
    if (source && path_to(root_of(*source), "", source->index(), &type, dialect_)) return source;
    return {};
  }

  /// The bundle or the call whose whole value these nodes are, or -1.
  [[nodiscard]] int owner_of(const Type& type, const std::vector<int>& nodes) const {
    if (type.form == Type::Form::vector && nodes_[nodes[0]].op >= Op::merge)
      return bundles_.of(nodes[0]) == nodes ? nodes[0] : -1;
    const std::optional<Step> source = whole_source(type, nodes);
    return source && source->op == Op::result && &root_of(*source) == &type ? source->operands[0]
                                                                            : -1;
  }

  /// A struct that has no name yet is built in `branch`.
  Expression value(const Type& type, const std::vector<int>& nodes, const Use& use, int branch) {
    if (type.form == Type::Form::vector) return vector(nodes, false, use);
    if (const std::optional<Step> source = whole_source(type, nodes))
      return read(*source, &type, use);
    if (const std::optional<std::string> path = within_result(type, nodes)) return {*path};
    const std::string name = new_name(use.hint);
    lines_[branch].push_back(dialect_.variable(type, name));
    fill(type, nodes, name, branch);
    return {name};
  }

  /// Fills the struct within the result that has these nodes, if there is one, and gives its path.
  std::optional<std::string> within_result(const Type& type, const std::vector<int>& nodes) {
    const Type& root = *function_.returned.fields[0].type;
    for (int first = 0; &type != &root && first + type.scalars <= root.scalars; ++first) {
      if (slice(function_.graph.outputs, first, type.scalars) != nodes) continue;
      std::optional<std::string> path = path_to(root, "result", first, &type, dialect_);
      if (path) fill(type, nodes, *path, 0);
      if (path) return path;
    }
    return {};
  }

  /// The struct of this type, or else the vector, at an `input` or a `result`.
  Expression read(const Step& node, const Type* type, const Use& use) {
    const Type& root = root_of(node);
    std::string name;
    if (node.op == Op::result) {
      const bool whole = type == &root || root.form == Type::Form::vector;
      name = named(node.operands[0], whole ? use : Use{"", 0}).text;
    }
    return {*path_to(root, name, node.index(), type, dialect_)};
  }

  /// With `may_be_scalar`, a vector of one value is left as that value.
  Expression vector(const Components& nodes, bool may_be_scalar, const Use& use) {
    const int width = static_cast<int>(nodes.size());
    const Step& first = nodes_[nodes[0]];
    if (width > 1 && std::count(nodes.begin(), nodes.end(), nodes[0]) == width) {
      const Expression x = vector({nodes[0]}, true, {use.hint});
      return may_be_scalar ? x : dialect_.splat(x, width);
    }
    if (!bundles_.share_a_vector(nodes)) {
      std::vector<std::string> components;
      for (const int node : nodes)
        components.push_back(vector({node}, true, {"", one_of_several}).text);
      return {dialect_.type(Kind::real, width) + "(" + joined(components) + ")"};
    }
    if (first.op <= Op::unset) return Dialect::literal(first.kind, first.value);

    std::string swizzle;
    for (const int node : nodes) swizzle += "xyzw"[bundles_.place(node).component];
    const bool whole =
        swizzle == std::string("xyzw", static_cast<std::size_t>(bundles_.place(nodes[0]).width));
    const Use own = whole ? use : Use();
    if (counting_ && !whole && first.op >= Op::merge) ++uses_[bundles_.of(nodes[0])[0]];
    Expression all =
        first.op >= Op::merge ? named(bundles_.of(nodes[0])[0], own) : read(first, nullptr, own);
    return whole ? all : Expression{all.text + "." + swizzle};
  }

  /// The value of a call, or of the bundle that starts with this node.
  Expression named(int node, const Use& use) {
    if (counting_) ++uses_[node];
    const Step& step = nodes_[node];
    if (names_[node].empty() && step.op == Op::merge) write_branch(step, node, use.hint);
    if (!names_[node].empty()) return {names_[node]};
    Expression x = step.op == Op::call ? call_text(node) : operation_text(node);
    if (!counting_ && uses_[node] == 1 && x.text.size() <= use.longest &&
        (use.may_call || x.text.find("gltfmat_") == std::string::npos))
      return x;
    declare(node, x, use.hint.empty() && step.op == Op::call ? result_name(step) : use.hint);
    return {names_[node]};
  }

  /// A struct is named after its type.
  [[nodiscard]] std::string result_name(const Step& call) const {
    return snake_case(program_.callee(call).returned.fields[0].type->name);
  }

  Expression operation_text(int node) {
    const Step& step = nodes_[node];
    const Use use = step.op == Op::select ? Use{"", one_of_several, false} : Use();
    std::vector<Expression> operands;
    for (int k = 0; step.op == Op::dot && k < 6; k += 3)
      operands.push_back(vector(slice(step.operands, k, 3), false, use));
    for (std::size_t k = 0; step.op != Op::dot && k < step.operands.size(); ++k) {
      const bool is_condition = step.op == Op::select && k == 0;
      operands.push_back(vector(bundles_.operands(bundles_.of(node), k),
                                is_condition || Dialect::spreads_scalars(step.op), use));
    }
    return dialect_.operation(step.op, operands);
  }

  Expression call_text(int node) {
    const Function& callee = program_.callee(nodes_[node]);
    std::vector<std::string> arguments;
    for (const Part& part : parts_of(callee.parameters, "", dialect_)) {
      const std::vector<int> nodes = slice(nodes_[node].operands, part.first, part.type->scalars);
      if (std::all_of(nodes.begin(), nodes.end(), [](int i) { return i < 0; })) continue;
      const Expression x = value(*part.type, nodes, {part.path}, schedule_.home[node]);
      // WGSL would read `a < b, c > d` as a template's arguments.
      arguments.push_back(part.type->kind == Kind::flag ? x.at(Rank::sum) : x.text);
    }
    if (callee.terms > 0) arguments.erase(arguments.begin());
    return {prefixed(callee.name, callee.comment) + "(" + joined(arguments) + ")"};
  }

  void write_branch(const Step& merge, int asked_for, const std::string& hint) {
    const int branch = merge.index();
    const std::string condition = vector({merge.operands[0]}, true, {"", any_length}).text;
    std::vector<int> firsts;
    for (const int node : schedule_.merges[branch]) {
      if (bundles_.of(node)[0] != node) continue;
      firsts.push_back(node);
      names_[node] =
          !places_[node].empty() ? places_[node] : new_name(node == asked_for ? hint : "");
      // What only passes through an inner branch needs no variable of its own there.
      const Components inner = bundles_.operands(bundles_.of(node), 1);
      if (!counting_ && uses_[inner[0]] == 1 && bundles_.of(inner[0]) == inner)
        places_[inner[0]] = names_[node];
    }
    std::vector<Expression> otherwise;
    for (const int node : firsts) {
      const Expression x = vector(bundles_.operands(bundles_.of(node), 1), false, {"", any_length});
      if (x.text != names_[node]) lines_[branch].push_back(names_[node] + " = " + x.text + ";");
      otherwise.push_back(vector(bundles_.operands(bundles_.of(node), 2), false, {"", any_length}));
    }
    for (std::size_t i = 0; i < firsts.size(); ++i) {
      const bool is_unset = nodes_[nodes_[firsts[i]].operands[2]].op == Op::unset;
      declare(firsts[i], is_unset && !dialect_.needs_every_value() ? Expression{""} : otherwise[i],
              "");
    }
    std::vector<std::string>& outer = lines_[schedule_.parent[branch]];
    outer.push_back("if (" + condition + ") {");
    for (const std::string& line : lines_[branch]) outer.push_back("  " + line);
    outer.emplace_back("}");
  }

  /// An empty `x` leaves it without a value.
  void declare(int node, const Expression& x, const std::string& hint) {
    const Step& step = nodes_[node];
    if (names_[node].empty()) names_[node] = places_[node].empty() ? new_name(hint) : places_[node];
    const std::string type =
        step.op == Op::call ? dialect_.type(*program_.callee(step).returned.fields[0].type)
                            : dialect_.type(step.kind, static_cast<int>(bundles_.of(node).size()));
    const std::string start =
        places_[node].empty() ? dialect_.local(type, step.op == Op::merge) : "";
    if (x.text.empty() && start.empty()) return;
    lines_[schedule_.home[node]].push_back(start + names_[node] + (x.text.empty() ? "" : " = ") +
                                           x.text + ";");
  }

  std::string new_name(const std::string& hint) {
    std::string name = hint.empty() ? "t" + std::to_string(++temporaries_) : hint;
    for (int i = 2; !taken_.insert(name).second; ++i) name = hint + "_" + std::to_string(i);
    return name;
  }

  const Program& program_;
  const Function& function_;
  const Dialect& dialect_;
  const List<Step>& nodes_;
  Schedule schedule_;
  Bundles bundles_;

  bool counting_ = true;
  List<int> uses_;
  List<std::string> names_;
  List<std::string> places_;  ///< A variable that exists already, and is to hold a node.
  List<std::vector<std::string>> lines_;  ///< Of each branch.
  std::set<std::string> taken_;           ///< Names, and the paths that have been filled.
  int temporaries_ = 0;
};
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
