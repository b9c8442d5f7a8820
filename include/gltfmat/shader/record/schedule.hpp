// Puts each node in the innermost branch that holds all of its uses.
#pragma once

#include "program.hpp"

namespace gltfmat::detail::recording {

class Schedule {
 public:
  List<int> home;    ///< Each node's branch, or -1 if nothing needs it.
  List<int> parent;  ///< The branch that each branch lies in.
  /// Each branch's `merge` nodes. This and `order` follow the outputs and the operands alone, and
  /// so do not depend on the order in which a C++ compiler evaluates arguments.
  List<std::vector<int>> merges;
  std::vector<int> order;  ///< The nodes that are needed, users first.

  explicit Schedule(const Graph& graph)
      : home(graph.nodes.size(), -1),
        parent(static_cast<std::size_t>(graph.branch_count), -1),
        merges(parent.size()) {
    list_needed(graph);
    for (const int output : graph.outputs) use(output, 0);
    for (int i = graph.nodes.count() - 1; i >= 0; --i) {
      const Step& node = graph.nodes[i];
      if (home[i] < 0) continue;
      if (node.op == Op::merge) place_branch(node.index());
      for (std::size_t k = 0; k < node.operands.size(); ++k)
        use(node.operands[k], node.op == Op::merge && k == 1 ? node.index() : home[i]);
    }
  }

  /// The outermost branch in which all of these nodes are known. A node of -1 does not count.
  [[nodiscard]] int innermost_home(const std::vector<int>& nodes) const {
    int inner = 0;
    for (const int node : nodes) {
      if (node >= 0 && common(inner, home[node]) == inner) inner = home[node];
    }
    return inner;
  }

 private:
  void list_needed(const Graph& graph) {
    List<bool> seen(graph.nodes.size(), false);
    std::vector<int> pending(graph.outputs.rbegin(), graph.outputs.rend());
    while (!pending.empty()) {
      const int i = pending.back();
      pending.pop_back();
      if (i < 0 || seen[i]) continue;
      seen[i] = true;
      order.push_back(i);
      const Step& node = graph.nodes[i];
      if (node.op == Op::merge) merges[node.index()].push_back(i);
      pending.insert(pending.end(), node.operands.rbegin(), node.operands.rend());
    }
  }

  /// The innermost branch that holds both. `a` may be -1.
  [[nodiscard]] int common(int a, int b) const {
    for (int outer = a; outer >= 0; outer = parent[outer]) {
      for (int other = b; other >= 0; other = parent[other]) {
        if (other == outer) return outer;
      }
    }
    return b;
  }

  void use(int node, int branch) {
    if (node >= 0) home[node] = common(home[node], branch);
  }

  /// All uses of a branch's merges come after the last of them, and so are placed already.
  void place_branch(int branch) {
    if (parent[branch] >= 0) return;
    int outer = -1;
    for (const int node : merges[branch]) outer = common(outer, home[node]);
    for (const int node : merges[branch]) home[node] = outer;
    parent[branch] = outer;
  }
};

}  // namespace gltfmat::detail::recording
