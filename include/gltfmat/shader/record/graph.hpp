// Turns a tape, whose variables change, into a graph, whose values do not.
#pragma once

#include "folder.hpp"
#include "interpreter.hpp"

namespace gltfmat::detail::recording {

class GraphBuilder {
 public:
  static Graph build(const Program& program, const Function& function) {
    GraphBuilder builder(program, function);
    builder.run(0, function.tape.steps.count());
    return std::move(builder.graph_);
  }

 private:
  GraphBuilder(const Program& program, const Function& function)
      : program_(program), function_(function), fold_(graph_.nodes) {
    for (const Step& step : function.tape.steps) values_.add(fold_.make({Op::unset, step.kind}));
  }

  // NOLINTNEXTLINE(misc-no-recursion)
  void run(int first, int end) {
    for (int i = first; i < end;) {
      const auto branch = function_.tape.branch_ends.find(i);
      if (branch == function_.tape.branch_ends.end()) {
        take(i++);
      } else {
        require(branch->second <= end, "in " + function_.name + ", two branches overlap");
        run_branch(i, branch->second);
        i = branch->second;
      }
    }
  }

  // NOLINTNEXTLINE(misc-no-recursion)
  void run_branch(int at, int end) {
    const Step& step = function_.tape.steps[at];
    int condition = fold_.settled(read(step.operands[0]));
    if (step.index() == static_cast<int>(Branch::unless_all))
      condition = fold_.make(Op::invert, Kind::flag, {condition});
    if (fold_.is(condition, 0)) return;
    if (fold_.is(condition, 1)) return run(at + 1, end);

    const List<int> before = values_;
    fold_.open_branch(condition);
    run(at + 1, end);
    fold_.close_branch();
    const auto branch = static_cast<double>(graph_.branch_count++);
    for (int i = 0; i < end; ++i) {
      if (values_[i] == before[i]) continue;
      const Kind kind = graph_.nodes[values_[i]].kind;
      if (!fold_.is_visible(values_[i])) {
        values_[i] = fold_.make({Op::merge, kind, branch, {condition, values_[i], before[i]}});
      } else if (graph_.nodes[before[i]].op != Op::unset) {
        values_[i] = fold_.make(Op::select, kind, {condition, values_[i], before[i]});
      }
    }
  }

  int read(int variable) { return variable < 0 ? fold_.make({Op::unlisted}) : values_[variable]; }

  /// Of a call whose arguments are all constants.
  [[nodiscard]] std::optional<double> known_result(const Step& node) const {
    if (node.op != Op::result) return {};
    const Step& call = graph_.nodes[node.operands[0]];
    std::vector<double> arguments;
    for (const int operand : call.operands) {
      if (graph_.nodes[operand].op != Op::constant) return {};
      arguments.push_back(graph_.nodes[operand].value);
    }
    return interpret(program_, program_.callee(call), arguments)[node.index()];
  }

  void take(int at) {
    Step node = function_.tape.steps[at];
    const int target = node.op == Op::assign ? node.operands[0] : at;
    for (int& operand : node.operands) operand = read(operand);
    const Leaf* const leaf = leaf_read(program_, function_, graph_.nodes, node);
    if (leaf != nullptr && leaf->path.back()->constant) {
      values_[at] =
          fold_.constant(node.kind, leaf->path.back()->constant->begin()[leaf->component]);
    } else if (const std::optional<double> value = known_result(node)) {
      values_[at] = fold_.constant(node.kind, *value);
    } else if (node.op == Op::copy || node.op == Op::assign) {
      values_[target] = node.operands.back();
    } else if (node.op == Op::output) {
      graph_.outputs = node.operands;
    } else if (node.op == Op::label) {
      for (Label label : function_.tape.labels.at(at)) {
        for (int& variable : label.values) variable = read(variable);
        graph_.labels.push_back(std::move(label));
      }
    } else if (node.op != Op::branch) {
      values_[at] = fold_.make(node);
    }
  }

  const Program& program_;
  const Function& function_;
  Graph graph_;
  Folder fold_;
  List<int> values_;  ///< The node that each variable holds now.
};

}  // namespace gltfmat::detail::recording
