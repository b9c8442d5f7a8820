// Runs a function's graph on numbers.
#pragma once

#include "schedule.hpp"

namespace gltfmat::detail::recording {

struct Run {
  List<double> outputs;
  /// The scalar operations in the branches that were taken, and in the functions that those call.
  int operations = 0;
};

inline int operation_count(Op op) {
  return op == Op::dot ? 5 : op == Op::clamp ? 2 : op >= Op::select ? 1 : 0;
}

// NOLINTBEGIN(misc-no-recursion)
inline Run interpret(const Program& program, const Function& function, std::vector<double> inputs);

inline Run interpret_once(const Program& program, const Function& function,
                          const std::vector<double>& inputs) {
  const Graph& graph = function.graph;
  const Schedule schedule(graph);
  List<Run> runs(graph.nodes.size());
  const auto values_of = [&](const std::vector<int>& nodes) {
    List<double> values;
    for (const int node : nodes) values.add(node < 0 ? 0 : runs[node].outputs[0]);
    return values;
  };
  List<bool> taken(schedule.parent.size(), true);
  for (int i = 0; i < runs.count(); ++i) {
    const Step& node = graph.nodes[i];
    if (schedule.home[i] < 0) continue;
    if (node.op == Op::call) {
      runs[i] = interpret(program, program.callee(node), values_of(node.operands));
      continue;
    }
    const List<double> x = values_of(node.operands);
    double value = node.op <= Op::unlisted ? node.value : 0;
    if (node.op == Op::input) value = inputs.begin()[node.index()];
    if (node.op == Op::result) value = runs[node.operands[0]].outputs[node.index()];
    if (node.op == Op::merge) taken[node.index()] = x[0] != 0;
    if (node.op == Op::table_entry) {
      value = program.tables.at(static_cast<std::size_t>(x[0]));
    } else if (node.op >= Op::merge) {
      value = exact_value(node.op == Op::merge ? Op::select : node.op, x);
    }
    runs[i] = {{node.kind == Kind::real ? static_cast<float>(value) : value},
               operation_count(node.op)};
  }

  Run run{values_of(graph.outputs)};
  for (int i = 0; i < runs.count(); ++i) {
    int branch = schedule.home[i];
    while (branch > 0 && taken[branch]) branch = schedule.parent[branch];
    if (branch == 0) run.operations += runs[i].operations;
  }
  return run;
}

inline Run interpret(const Program& program, const Function& function, std::vector<double> inputs) {
  Run sum = interpret_once(program, function, inputs);
  for (int i = 1; i < function.terms; ++i) {
    inputs[0] = i;
    const Run term = interpret_once(program, function, inputs);
    for (int k = 0; k < sum.outputs.count(); ++k) sum.outputs[k] += term.outputs[k];
    sum.operations += term.operations + sum.outputs.count();
  }
  return sum;
}
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
