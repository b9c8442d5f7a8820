// Finds the vector operations in a graph of scalars, from the places where a vector is needed back
// through their operands.
#pragma once

#include <set>

#include "../record/schedule.hpp"

namespace gltfmat::detail::recording {

/// The nodes of a scalar, or of a vector's components.
using Components = std::vector<int>;

inline Components slice(const std::vector<int>& nodes, int first, int count) {
  return {nodes.begin() + first, nodes.begin() + first + count};
}

// NOLINTBEGIN(misc-no-recursion)
class Bundles {
 public:
  Bundles(const Program& program, const Function& function, const Schedule& schedule)
      : program_(program), function_(function), nodes_(function.graph.nodes), schedule_(schedule) {
    for (int i = 0; i < nodes_.count(); ++i) bundles_.add({i});
    bundle_each(function.graph.outputs, function.outputs);
    for (const int i : schedule.order) {
      const Step& node = nodes_[i];
      if (node.op == Op::call) bundle_each(node.operands, program.callee(node).inputs);
      if (node.op != Op::dot) continue;
      bundle(slice(node.operands, 0, 3));
      bundle(slice(node.operands, 3, 3));
    }
    for (const Label& label : function.graph.labels) {
      if (label.type->form == Type::Form::vector && schedule.home[label.values[0]] >= 0)
        bundle(label.values);
    }
  }

  /// The nodes that are worked out together with this one, which may be itself alone.
  [[nodiscard]] const Components& of(int node) const { return bundles_[node]; }

  /// The operand at one position, of each of these nodes. A node of -1 stays.
  [[nodiscard]] Components operands(const Components& bundle, std::size_t position) const {
    Components column;
    for (const int node : bundle)
      column.push_back(node < 0 ? node : nodes_[node].operands[position]);
    return column;
  }

  /// A node's place in its vector, which is a bundle, a parameter or a call's result.
  struct Place {
    std::pair<std::vector<int>, int> vector;
    int component;
    int width;
  };

  [[nodiscard]] Place place(int node) const {
    const Step& step = nodes_[node];
    if (const Leaf* const leaf = leaf_read(program_, function_, nodes_, step))
      return {{step.operands, step.index() - leaf->component}, leaf->component, leaf->width};
    const Components& bundle = of(node);
    return {{bundle, -1},
            static_cast<int>(std::find(bundle.begin(), bundle.end(), node) - bundle.begin()),
            static_cast<int>(bundle.size())};
  }

  [[nodiscard]] bool share_a_vector(const Components& nodes) const {
    return std::all_of(nodes.begin(), nodes.end(),
                       [&](int node) { return place(node).vector == place(nodes[0]).vector; });
  }

 private:
  void bundle_each(const std::vector<int>& nodes, const List<Leaf>& leaves) {
    for (int i = 0; i < leaves.count(); i += leaves[i].width) {
      if (nodes.begin()[i] >= 0) bundle(slice(nodes, i, leaves[i].width));
    }
  }

  /// False if these nodes must be gathered into a vector one by one.
  bool bundle(const Components& nodes) {
    const auto is_constant = [&](int node) { return nodes_[node].op <= Op::unset; };
    if (share_a_vector(nodes) || std::all_of(nodes.begin(), nodes.end(), is_constant)) return true;
    if (!are_alike(nodes) || !tried_.insert(nodes).second) return false;
    const Step& first = nodes_[nodes[0]];
    int gathered = 0;
    for (std::size_t k = 0; k < first.operands.size(); ++k)
      gathered += bundle(operands(nodes, k)) ? 0 : 1;
    if (first.op != Op::merge && (gathered > 1 || need_each_other(nodes))) return false;
    if (!are_alike(nodes)) return false;  // since an operand's bundle may have taken one
    for (const int node : nodes) bundles_[node] = nodes;
    return true;
  }

  [[nodiscard]] bool are_alike(const Components& nodes) const {
    const Step& first = nodes_[nodes[0]];
    const bool has_condition = first.op <= Op::select;
    return first.op >= Op::merge && first.op < Op::dot &&
           std::all_of(nodes.begin(), nodes.end(), [&](int i) {
             const Step& node = nodes_[i];
             return node.op == first.op && node.value == first.value && of(i).size() == 1 &&
                    schedule_.home[i] == schedule_.home[nodes[0]] &&
                    std::count(nodes.begin(), nodes.end(), i) == 1 &&
                    (!has_condition || node.operands[0] == first.operands[0]);
           });
  }

  /// A bundle is worked out at once, and so are all merges of a branch.
  [[nodiscard]] bool need_each_other(const Components& nodes) const {
    std::vector<int> pending;
    const auto add = [&](const std::vector<int>& more) {
      pending.insert(pending.end(), more.begin(), more.end());
    };
    for (const int node : nodes) add(nodes_[node].operands);
    List<bool> seen(nodes_.size(), false);
    while (!pending.empty()) {
      const int i = pending.back();
      pending.pop_back();
      if (i < 0 || seen[i]) continue;
      seen[i] = true;
      add(nodes_[i].operands);
      add(nodes_[i].op == Op::merge ? schedule_.merges[nodes_[i].index()] : of(i));
    }
    return std::any_of(nodes.begin(), nodes.end(), [&](int node) { return seen[node]; });
  }

  const Program& program_;
  const Function& function_;
  const List<Step>& nodes_;
  const Schedule& schedule_;
  List<Components> bundles_;
  std::set<Components> tried_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
