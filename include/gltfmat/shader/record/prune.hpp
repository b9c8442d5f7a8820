// Leaves out of a whole program each field that always holds the same constant, or that nothing
// reads. That is how a feature vanishes from the structs and functions beneath the public ones.
#pragma once

#include "graph.hpp"

namespace gltfmat::detail::recording {

/// Marks the nodes that a function's live outputs need, and the fields that those read. True if a
/// field was not live before.
inline bool mark_live(const Program& program, const Function& function, List<bool>& live) {
  const Graph& graph = function.graph;
  live.assign(graph.nodes.size(), false);
  const auto pass = [&](const std::vector<int>& nodes, const List<Leaf>& leaves) {
    for (int i = 0; i < leaves.count(); ++i) {
      if (leaves[i].is_live()) live[nodes.begin()[i]] = true;
    }
  };
  pass(graph.outputs, function.outputs);
  bool changed = false;
  for (int i = graph.nodes.count() - 1; i >= 0; --i) {
    const Step& node = graph.nodes[i];
    if (!live[i]) continue;
    require(node.op != Op::unlisted,
            function.name + " reads a member that no GLTFMAT_MEMBERS lists");
    if (node.op == Op::call) {
      pass(node.operands, program.callee(node).inputs);
      continue;
    }
    for (const int operand : node.operands) live[operand] = true;
    if (const Leaf* const leaf = leaf_read(program, function, graph.nodes, node)) {
      for (Field* field : leaf->path) changed = !std::exchange(field->live, true) || changed;
    }
  }
  return changed;
}

/// The live nodes of each function.
inline List<List<bool>> find_live(Program& program) {
  const auto reset = [](Type& type) {
    for (Field& field : type.fields) field.live = field.is_public;
  };
  for (auto& entry : program.types) reset(entry.second);
  for (const auto& function : program.functions) {
    reset(function->parameters);
    reset(function->returned);
  }
  List<List<bool>> live(program.functions.size());
  for (bool changed = true; changed;) {
    changed = false;
    for (int i = 0; i < live.count(); ++i)
      changed = mark_live(program, *program.functions[i], live[i]) || changed;
  }
  return live;
}

/// What is written to each field.
class Writes {
 public:
  void note(const Program& program, const Function& function, const std::vector<int>& written,
            const List<Leaf>& leaves) {
    const List<Step>& nodes = function.graph.nodes;
    for (int i = 0; i < leaves.count(); ++i) {
      const Leaf& leaf = leaves[i];
      if (!leaf.is_live()) continue;
      const Step& node = nodes[written.begin()[i]];
      const Leaf* const source = leaf_read(program, function, nodes, node);
      const bool passes_on = source != nullptr && source->path.back() == leaf.path.back() &&
                             source->component == leaf.component;
      Seen& seen = seen_[leaf.path.back()];
      seen.values.resize(static_cast<std::size_t>(leaf.width));
      if (passes_on || node.op == Op::unset) continue;
      std::optional<double>& value = seen.values[leaf.component];
      seen.varies =
          seen.varies || node.op != Op::constant || value.value_or(node.value) != node.value;
      value = node.value;
    }
  }

  /// Makes constants of the fields that never vary. True if there are any.
  bool settle() {
    bool changed = false;
    for (const auto& [field, seen] : seen_) {
      if (seen.varies || field->is_public) continue;
      field->constant.emplace();
      for (const auto& value : seen.values) field->constant->push_back(value.value_or(0));
      changed = true;
    }
    return changed;
  }

 private:
  struct Seen {
    List<std::optional<double>> values;
    bool varies = false;
  };
  std::map<Field*, Seen> seen_;
};

/// Calls `visit(function, nodes, leaves)` wherever a live call or a return fills fields.
template <class Visit>
void for_each_write(Program& program, const List<List<bool>>& live, const Visit& visit) {
  for (int f = 0; f < live.count(); ++f) {
    Function& function = *program.functions[f];
    visit(function, function.graph.outputs, function.outputs);
    for (int i = 0; i < live[f].count(); ++i) {
      Step& node = function.graph.nodes[i];
      if (live[f][i] && node.op == Op::call)
        visit(function, node.operands, program.callee(node).inputs);
    }
  }
}

/// Gives every function its graph.
inline void prune(Program& program) {
  List<List<bool>> live;
  for (bool changed = true; changed;) {
    for (const auto& function : program.functions)
      function->graph = GraphBuilder::build(program, *function);
    live = find_live(program);
    Writes writes;
    for_each_write(program, live, [&](const Function& function, auto& nodes, const auto& leaves) {
      writes.note(program, function, nodes, leaves);
    });
    changed = writes.settle();
  }
  for_each_write(program, live, [](const Function& function, auto& nodes, const auto& leaves) {
    const bool is_call = &leaves != &function.outputs;
    for (int i = 0; i < leaves.count(); ++i) {
      if (!leaves[i].is_live() || (is_call && leaves[i].path.back()->constant))
        nodes.begin()[i] = -1;
    }
  });
}

}  // namespace gltfmat::detail::recording
