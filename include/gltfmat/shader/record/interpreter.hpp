// Runs a function's graph on numbers, for a call whose arguments are all constants.
#pragma once

#include "schedule.hpp"

namespace gltfmat::detail::recording {

// NOLINTBEGIN(misc-no-recursion)
inline List<double> interpret(const Program& program, const Function& function,
                              std::vector<double> inputs);

inline List<double> interpret_once(const Program& program, const Function& function,
                                   const std::vector<double>& inputs) {
  const Graph& graph = function.graph;
  const Schedule schedule(graph);
  List<List<double>> results(graph.nodes.size());
  const auto values_of = [&](const std::vector<int>& nodes) {
    List<double> values;
    for (const int node : nodes) values.add(node < 0 ? 0 : results[node][0]);
    return values;
  };
  for (int i = 0; i < results.count(); ++i) {
    const Step& node = graph.nodes[i];
    if (schedule.home[i] < 0) continue;
    require(node.op != Op::setting, function.name + " reads a switch, so it cannot be folded");
    const List<double> x = values_of(node.operands);
    if (node.op == Op::call) {
      results[i] = interpret(program, program.callee(node), x);
      continue;
    }
    double value = node.op <= Op::unlisted ? node.value : 0;
    if (node.op == Op::input) value = inputs.begin()[node.index()];
    if (node.op == Op::result) value = results[node.operands[0]][node.index()];
    if (node.op == Op::table_entry) {
      value = program.tables.at(static_cast<std::size_t>(x[0]));
    } else if (node.op >= Op::merge) {
      value = exact_value(node.op == Op::merge ? Op::select : node.op, x);
    }
    results[i].add(node.kind == Kind::real ? static_cast<float>(value) : value);
  }
  return values_of(graph.outputs);
}

inline List<double> interpret(const Program& program, const Function& function,
                              std::vector<double> inputs) {
  List<double> sum = interpret_once(program, function, inputs);
  for (int i = 1; i < function.terms; ++i) {
    inputs[0] = i;
    std::copy(sum.begin(), sum.end(), inputs.begin() + 1);
    sum = interpret_once(program, function, inputs);
  }
  return sum;
}
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
