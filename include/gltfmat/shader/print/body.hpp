// Writes a function's statements. A value that is used once stays inside its expression, unless the
// C++ names it or the expression would be too long to read.
#pragma once

#include "names.hpp"
#include "places.hpp"

namespace gltfmat::detail::recording {

// NOLINTBEGIN(misc-no-recursion)
class BodyPrinter {
 public:
  static std::vector<std::string> print(const Program& program, const Function& function,
                                        const Dialect& dialect) {
    BodyPrinter printer(program, function, dialect);
    printer.write_all();  // only to count the uses, and to find the hints
    printer.counting_ = false;
    printer.write_all();
    std::set<std::string> taken;
    for (const Field& parameter : function.parameters.fields) taken.insert(parameter.name);
    return printer.locals_.lines(printer.statements_[0], taken, dialect);
  }

 private:
  /// How a value is asked for.
  struct Use {
    std::string hint{};    ///< The member or parameter that it goes to.
    int most_terms = 8;    ///< Of an expression that may stand here.
    bool may_call = true;  ///< False within `?:`, where a compiler would branch around a call.
  };
  static constexpr int any_length = 1000;
  static constexpr int one_of_several = 6;

  /// What is known of a bundle, a call, or a vector or struct that is put together from its parts.
  struct Value {
    int uses = 0;
    std::string hint{};
    std::string text{};  ///< Once it is written: its variable, or an expression to repeat.
    Rank rank = Rank::primary;
  };

  BodyPrinter(const Program& program, const Function& function, const Dialect& dialect)
      : program_(program),
        function_(function),
        dialect_(dialect),
        nodes_(function.graph.nodes),
        schedule_(function.graph),
        bundles_(program, function, schedule_),
        copies_(program, function, dialect),
        given_(program, function.graph),
        places_(program, function, dialect, schedule_, bundles_, locals_) {}

  void write_all() {
    statements_.assign(schedule_.parent.size(), {});
    for (auto* values : {&values_, &built_}) {
      for (auto& [nodes, known] : *values) known = {known.uses, known.hint};
    }
    filled_.clear();
    result_.clear();
    locals_ = {};
    places_.clear();

    const Type& type = *function_.returned.fields[0].type;
    const Components& outputs = function_.graph.outputs;
    if (type.form == Type::Form::vector || copies_.source_of(type, outputs)) {
      places_.find_local_structs();
      const std::string result = value(type, outputs, {"result", any_length}).text;
      return statements_[0].push_back({"", "", "return " + result + ";"});
    }
    const Components copied = copies_.common_part(type, outputs);
    const bool has_gaps = std::any_of(schedule_.order.begin(), schedule_.order.end(),
                                      [&](int node) { return nodes_[node].op == Op::unset; });
    std::string start = has_gaps ? dialect_.cleared(type) : "";
    if (!copied.empty()) start = value(type, copied, {"", any_length}).text;
    result_ = locals_.add("result");
    statements_[0].push_back({dialect_.type(type), result_, start});
    places_.find_in_result({&type, 0, result_}, copied,
                           [&](const Components& nodes) { return !values_[nodes].text.empty(); });
    places_.find_local_structs();
    fill({&type, 0, result_}, outputs, copied, 0);
    statements_[0].push_back({"", "", "return " + result_ + ";"});
  }

  /// Assigns what a variable has not got already from the struct that was `copied` to it.
  void fill(const Part& variable, const Components& nodes, const Components& copied, int branch) {
    places_.for_each_piece(variable, nodes, [&](const Part& part, const Components& piece) {
      if (has(copied, part, piece) || !filled_.insert(part.path).second) return;
      const std::string text = value(*part.type, piece, {locals_.noun(part.path), any_length}).text;
      statements_[branch].push_back({"", part.path, text});
    });
  }

  Expression value(const Type& type, const Components& nodes, const Use& use) {
    if (type.form == Type::Form::vector) return vector(nodes, false, use);
    if (const std::optional<Step> source = copies_.source_of(type, nodes))
      return read(*source, &type, use);
    if (const Places::Changed* const whole = places_.holder_of(type, nodes)) {
      const int merge = *std::max_element(nodes.begin(), nodes.end());
      named(bundles_.of(merge), {});  // which writes its branch
      return {whole->path};
    }
    if (const std::optional<std::string> path = within_result(type, nodes)) return {*path};
    Components key = nodes;
    key.push_back(-1);  // which sets it apart from a vector of the same nodes
    Value& known = built_[key];
    if (known.text.empty()) {
      const Components copied = copies_.common_part(type, nodes);
      const std::string start = copied.empty() ? "" : value(type, copied, {"", any_length}).text;
      known.hint = use.hint;
      known.text = locals_.add(name_of(nodes, known, snake_case(type.name)));
      const int branch = schedule_.innermost_home(nodes);
      // Its members are worked out first, so that the lines which set them stand together.
      Statements setting{{dialect_.type(type), known.text, start}};
      places_.for_each_piece(
          {&type, 0, known.text}, nodes, [&](const Part& part, const Components& piece) {
            if (has(copied, part, piece)) return;
            const Use member{locals_.noun(part.path), any_length};
            setting.push_back({"", part.path, value(*part.type, piece, member).text});
          });
      statements_[branch].insert(statements_[branch].end(), setting.begin(), setting.end());
    }
    return {known.text};
  }

  /// Fills the struct within the result that has these nodes, if there is one, and gives its path.
  std::optional<std::string> within_result(const Type& type, const Components& nodes) {
    const Type& root = *function_.returned.fields[0].type;
    for (int first = 0; !result_.empty() && first + type.scalars <= root.scalars; ++first) {
      if (&type == &root || slice(function_.graph.outputs, first, type.scalars) != nodes) continue;
      std::optional<std::string> path = path_to(root, result_, first, &type, dialect_);
      if (path) fill({&type, 0, *path}, nodes, {}, 0);
      if (path) return path;
    }
    return {};
  }

  /// The struct of this type, or else the vector, at an `input` or a `result`.
  Expression read(const Step& node, const Type* type, const Use& use) {
    const Type& root = copies_.root_of(node);
    std::string name;
    if (node.op == Op::result) {
      const bool whole = type == &root || root.form == Type::Form::vector;
      name = named(node.operands, whole ? use : Use{"", 0}).text;
    }
    return {*path_to(root, name, node.index(), type, dialect_)};
  }

  /// With `may_be_scalar`, a vector of one value is left as that value.
  Expression vector(const Components& nodes, bool may_be_scalar, const Use& use) {
    const int width = static_cast<int>(nodes.size());
    const Step& first = nodes_[nodes[0]];
    if (width > 1 && std::count(nodes.begin(), nodes.end(), nodes[0]) == width) {
      const Expression x = vector({nodes[0]}, true, {use.hint, Use().most_terms, use.may_call});
      return may_be_scalar ? x : dialect_.splat(x, width);
    }
    if (!bundles_.share_a_vector(nodes)) return gathered(nodes, use);
    if (first.op <= Op::unset) return Dialect::literal(first.kind, first.value);

    std::string swizzle;
    for (const int node : nodes) swizzle += "xyzw"[bundles_.place(node).component];
    const bool whole =
        swizzle == std::string("xyzw", static_cast<std::size_t>(bundles_.place(nodes[0]).width));
    const Use own = whole ? use : Use{"", 0};
    Expression all =
        first.op >= Op::merge ? named(bundles_.of(nodes[0]), own) : read(first, nullptr, own);
    return whole ? all : Expression{all.text + "." + swizzle};
  }

  /// A vector that is put together from scalars.
  Expression gathered(const Components& nodes, const Use& use) {
    const std::string type = dialect_.type(Kind::real, static_cast<int>(nodes.size()));
    const auto text = [&] {
      std::vector<std::string> components;
      for (const int node : nodes)
        components.push_back(vector({node}, true, {"", one_of_several, use.may_call}).text);
      return Expression{type + "(" + joined(components) + ")"};
    };
    if (std::all_of(nodes.begin(), nodes.end(), [&](int i) { return nodes_[i].op <= Op::unset; }))
      return text();
    Value& known = asked_for(built_[nodes], use);
    if (known.text.empty()) {
      Expression x = text();
      if (stays_inside(nodes, known, x, use)) return x;
      known.text = locals_.add(name_of(nodes, known, ""));
      statements_[schedule_.innermost_home(nodes)].push_back({type, known.text, x.text});
    }
    return {known.text};
  }

  /// The value of a bundle or a call.
  Expression named(const Components& nodes, const Use& use) {
    Value& known = asked_for(values_[nodes], use);
    const Step& step = nodes_[nodes[0]];
    if (known.text.empty() && step.op == Op::merge) write_branch(step);
    if (!known.text.empty()) return {known.text, known.rank};

    const bool is_call = step.op == Op::call;
    const std::vector<Expression> operands = is_call ? arguments_of(step) : operands_of(nodes);
    Expression x = is_call ? call_text(program_.callee(step), operands)
                           : dialect_.operation(step.op, operands);
    if (stays_inside(nodes, known, x, use)) return x;
    const std::string name = name_of(nodes, known,
                                     is_call ? result_name(program_.callee(step), operands, locals_)
                                             : operation_name(step.op, operands, locals_));
    const std::string& place = places_.of(nodes).path;
    // `x < 0.0` says more than a number would, and a driver works it out once.
    if (name.empty() && place.empty() && nodes.size() == 1 && !is_call &&
        terms_in(x.text) <= (std::min)(use.most_terms, 2)) {
      known.text = x.text;
      known.rank = x.rank;
      return x;
    }
    known.text = place.empty() ? locals_.add(name) : place;
    statements_[schedule_.home[nodes[0]]].push_back(
        {place.empty() ? type_of(nodes) : "", known.text, x.text});
    return {known.text};
  }

  Value& asked_for(Value& known, const Use& use) const {
    if (counting_) ++known.uses;
    if (known.hint.empty()) known.hint = use.hint;
    return known;
  }

  [[nodiscard]] bool stays_inside(const Components& nodes, const Value& known, const Expression& x,
                                  const Use& use) const {
    int most = use.most_terms;
    if (most != any_length && !given_.of_part(nodes).empty()) most = (std::min)(most, 3);
    if (most != any_length && !given_.of_variable(nodes).empty()) most = 0;
    return !counting_ && known.uses == 1 && terms_in(x.text) <= most &&
           (use.may_call || calls_in(x.text) == 0);
  }

  /// The best of its names. Empty if it has none.
  [[nodiscard]] std::string name_of(const Components& nodes, const Value& known,
                                    const std::string& derived) const {
    for (const std::string& name : {given_.of_variable(nodes), given_.of_part(nodes), known.hint}) {
      if (!name.empty()) return name;
    }
    return derived;
  }

  std::vector<Expression> operands_of(const Components& bundle) {
    const Step& step = nodes_[bundle[0]];
    Use use = step.op == Op::select ? Use{"", one_of_several, false} : Use();
    if (step.op == Op::multiply && step.operands[0] == step.operands[1]) use.most_terms = 0;
    std::vector<Expression> operands;
    for (int k = 0; step.op == Op::dot && k < 6; k += 3)
      operands.push_back(vector(slice(step.operands, k, 3), false, use));
    for (std::size_t k = 0; step.op != Op::dot && k < step.operands.size(); ++k) {
      const bool is_condition = step.op == Op::select && k == 0;
      operands.push_back(vector(bundles_.operands(bundle, k),
                                is_condition || Dialect::spreads_scalars(step.op), use));
    }
    return operands;
  }

  std::vector<Expression> arguments_of(const Step& call) {
    const Function& callee = program_.callee(call);
    std::vector<Expression> arguments;
    for (const Part& part : parts_of(callee.parameters, "", dialect_)) {
      const Components nodes = slice(call.operands, part.first, part.type->scalars);
      if (is_left_out(nodes)) continue;
      // A letter, such as the `a` of cross(), means nothing outside its function.
      const bool means_something = part.path.size() > 1 || part.type->form != Type::Form::vector;
      const Expression x = value(*part.type, nodes, {means_something ? part.path : ""});
      // WGSL would read `a < b, c > d` as a template's arguments.
      arguments.push_back({part.type->kind == Kind::flag ? x.at(Rank::sum) : x.text});
    }
    if (callee.terms > 0) arguments.erase(arguments.begin());
    return arguments;
  }

  static Expression call_text(const Function& callee, const std::vector<Expression>& arguments) {
    std::string list;
    for (const Expression& x : arguments) list += (list.empty() ? "" : ", ") + x.text;
    return {prefixed(callee.name, callee.comment) + "(" + list + ")"};
  }

  /// The bundles that a branch changes. Each is given its variable.
  std::vector<Components> open_merges(int branch) {
    std::vector<Components> merges;
    for (const int node : schedule_.merges[branch]) {
      const Components& bundle = bundles_.of(node);
      if (bundle[0] != node) continue;
      merges.push_back(bundle);
      Value& known = values_[bundle];
      const std::string& place = places_.of(bundle).path;
      known.text = place.empty() ? locals_.add(name_of(bundle, known, "")) : place;
      // What only passes through an inner branch needs no variable of its own there.
      const Components inner = bundles_.operands(bundle, 1);
      if (counting_ || bundles_.of(inner[0]) != inner || values_[inner].uses != 1 ||
          !places_.of(inner).path.empty())
        continue;
      places_.of(inner) = {known.text,
                           nodes_[inner[0]].op == Op::merge &&
                               bundles_.operands(inner, 2) == bundles_.operands(bundle, 2)};
    }
    return merges;
  }

  /// What a branch's variables are given: within it from operand 1, or before it from operand 2.
  Statements assignments(int branch, const std::vector<Components>& merges, std::size_t operand) {
    Statements all;
    std::set<int> done;
    const auto is_set = [&](int node) {
      return node < 0 || (operand == 2 && places_.of(bundles_.of(node)).is_preset);
    };
    for (const Places::Changed& whole : places_.changed()) {
      const int merge = *std::max_element(whole.merges.begin(), whole.merges.end());
      if (nodes_[merge].index() != branch || done.count(merge) > 0) continue;
      const Components from = bundles_.operands(whole.merges, operand);
      const std::string type = whole.is_local && operand == 2 ? dialect_.type(*whole.type) : "";
      if (!places_.is_whole(*whole.type, from)) {
        if (!type.empty()) all.push_back({type, whole.path, dialect_.cleared(*whole.type)});
        continue;
      }
      done.insert(whole.merges.begin(), whole.merges.end());
      if (!std::all_of(whole.merges.begin(), whole.merges.end(), is_set))
        all.push_back({type, whole.path, value(*whole.type, from, {"", any_length}).text});
    }
    for (const Components& bundle : merges) {
      if (done.count(bundle[0]) > 0 || is_set(bundle[0])) continue;
      const Value& known = values_[bundle];
      const Components from = bundles_.operands(bundle, operand);
      const bool declares = operand == 2 && places_.of(bundle).path.empty();
      // A struct starts cleared where the language asks for that.
      const bool is_gap = operand == 2 && nodes_[from[0]].op == Op::unset &&
                          !(declares && dialect_.needs_every_value());
      if (is_gap && !declares) continue;
      const Use use{operand == 2 ? locals_.noun(known.text) : "", any_length};
      const std::string text = is_gap ? "" : vector(from, false, use).text;
      locals_.suggest(known.text, locals_.noun(text));
      all.push_back({declares ? type_of(bundle) : "", known.text, text});
    }
    return all;
  }

  void write_branch(const Step& merge) {
    const int branch = merge.index();
    const std::string condition = vector({merge.operands[0]}, true, {"", any_length}).text;
    const std::vector<Components> merges = open_merges(branch);
    const Statements before = assignments(branch, merges, 2);
    const Statements within = assignments(branch, merges, 1);
    Statements& inner = statements_[branch];
    inner.insert(inner.end(), within.begin(), within.end());
    for (Statement& statement : inner) ++statement.depth;
    Statements& outer = statements_[schedule_.parent[branch]];
    outer.insert(outer.end(), before.begin(), before.end());
    outer.push_back({"", "", "if (" + condition + ") {"});
    outer.insert(outer.end(), inner.begin(), inner.end());
    outer.push_back({"", "", "}"});
  }

  [[nodiscard]] std::string type_of(const Components& nodes) const {
    const Step& step = nodes_[nodes[0]];
    return step.op == Op::call ? dialect_.type(*program_.callee(step).returned.fields[0].type)
                               : dialect_.type(step.kind, static_cast<int>(nodes.size()));
  }

  const Program& program_;
  const Function& function_;
  const Dialect& dialect_;
  const List<Step>& nodes_;
  Schedule schedule_;
  Bundles bundles_;
  Copies copies_;
  GivenNames given_;
  Locals locals_;
  Places places_;

  bool counting_ = true;
  std::map<Components, Value> values_;  ///< Bundles and calls.
  std::map<Components, Value> built_;   ///< Vectors and structs that are put together.
  std::string result_;            ///< The token of the struct that is returned, once there is one.
  std::set<std::string> filled_;  ///< The paths within it that have been assigned.
  List<Statements> statements_;   ///< Of each branch.
};
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
