// Finds the structs that a function copies from its parameters, or from what a call returned.
#pragma once

#include "bundles.hpp"
#include "paths.hpp"

namespace gltfmat::detail::recording {

/// A source is an `input` or a `result` whose value is the place of a struct's first scalar.
class Copies {
 public:
  Copies(const Program& program, const Function& function, const Dialect& dialect)
      : program_(program), function_(function), dialect_(dialect), nodes_(function.graph.nodes) {}

  /// The type that an `input` or a `result` is a scalar of.
  [[nodiscard]] const Type& root_of(const Step& node) const {
    if (node.op == Op::input) return function_.parameters;
    return *program_.callee(nodes_[node.operands[0]]).returned.fields[0].type;
  }

  /// The struct that these nodes are a plain copy of. A node of -1 does not count.
  [[nodiscard]] std::optional<Step> source_of(const Type& type, const Components& nodes) const {
    std::optional<Step> source;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      if (nodes[i] < 0) continue;
      if (!source) source = source_at(type, nodes[i], i);
      if (!source || !is_from(*source, nodes[i], i)) return {};
    }
    return source;
  }

  /// These nodes as they are before any branch changes them, with -1 for those that do not come
  /// from the struct that most do. Empty unless a copy of that struct saves lines.
  [[nodiscard]] Components common_part(const Type& type, Components nodes) const {
    for (int& node : nodes) {
      if (node >= 0 && nodes_[node].op == Op::merge) node = nodes_[node].operands[2];
    }
    Components best;
    int most = 3;  // the scalars of one vector, which one line copies too
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      if (nodes[i] < 0 || (!best.empty() && best[i] >= 0)) continue;
      const std::optional<Step> source = source_at(type, nodes[i], i);
      if (!source) continue;
      Components same(nodes.size(), -1);
      int count = 0;
      for (std::size_t k = 0; k < nodes.size(); ++k) {
        if (nodes[k] < 0 || !is_from(*source, nodes[k], k)) continue;
        same[k] = nodes[k];
        ++count;
      }
      if (count > most) best = same;
      most = (std::max)(most, count);
    }
    return best;
  }

 private:
  /// The struct of this type that has this node at this place.
  [[nodiscard]] std::optional<Step> source_at(const Type& type, int node, std::size_t place) const {
    Step source = nodes_[node];
    if (source.op != Op::input && source.op != Op::result) return {};
    source.value -= static_cast<double>(place);
    if (path_to(root_of(source), "", source.index(), &type, dialect_)) return source;
    return {};
  }

  [[nodiscard]] bool is_from(const Step& source, int node, std::size_t place) const {
    const Step& step = nodes_[node];
    return step.op == source.op && step.operands == source.operands &&
           step.value == source.value + static_cast<double>(place);
  }

  const Program& program_;
  const Function& function_;
  const Dialect& dialect_;
  const List<Step>& nodes_;
};

}  // namespace gltfmat::detail::recording
