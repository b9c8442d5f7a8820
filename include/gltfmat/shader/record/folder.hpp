// Adds nodes to a graph: each value once, and none that constants or a branch's condition settle.
#pragma once

#include <cfloat>
#include <tuple>

#include "program.hpp"

namespace gltfmat::detail::recording {

// NOLINTBEGIN(misc-no-recursion): a rule may give a simpler operation, which is folded in turn
class Folder {
 public:
  explicit Folder(List<Step>& nodes) : nodes_(nodes) {}

  int constant(Kind kind, double value) { return shared({Op::constant, kind, value + 0.0}); }
  int make(Op op, Kind kind, std::vector<int> operands) {
    return make({op, kind, 0, std::move(operands)});
  }

  int make(Step node) {
    if (node.op < Op::select) return shared(node);
    for (int& operand : node.operands) operand = settled(operand);
    const int simpler = simplified(node);
    return settled(simpler >= 0 ? simpler : shared(node));
  }

  /// A flag that the open branches have tested is a constant within them.
  int settled(int node) {
    for (const Scope& scope : scopes_) {
      const auto fact = scope.facts.find(node);
      if (fact != scope.facts.end()) return constant(Kind::flag, fact->second ? 1 : 0);
    }
    return node;
  }

  [[nodiscard]] bool is(int node, double value) const {
    return nodes_[node].op == Op::constant && nodes_[node].value == value;
  }

  void open_branch(int condition) {
    scopes_.emplace_back();
    learn(condition, true);
  }
  void close_branch() { scopes_.pop_back(); }

  /// Whether a node was made outside all branches that have closed.
  [[nodiscard]] bool is_visible(int node) const { return find(nodes_[node]) == node; }

 private:
  using Key = std::tuple<Op, Kind, double, std::vector<int>>;
  struct Scope {
    std::map<Key, int> nodes;
    std::map<int, bool> facts;
  };

  [[nodiscard]] int find(const Step& node) const {
    const Key key(node.op, node.kind, node.value, node.operands);
    for (const Scope& scope : scopes_) {
      const auto known = scope.nodes.find(key);
      if (known != scope.nodes.end()) return known->second;
    }
    return -1;
  }

  int shared(const Step& node) {
    if (const int known = find(node); known >= 0) return known;
    Scope& scope = node.operands.empty() && node.op != Op::call ? scopes_.front() : scopes_.back();
    return scope.nodes[Key(node.op, node.kind, node.value, node.operands)] = nodes_.add(node);
  }

  void learn(int flag, bool value) {
    scopes_.back().facts[flag] = value;
    const Step node = nodes_[flag];
    if (node.op == Op::invert) learn(node.operands[0], !value);
    if (node.op != (value ? Op::both : Op::either)) return;
    for (const int operand : node.operands) learn(operand, value);
  }

  /// -1 unless all operands are constants, and the result is one that a GPU holds.
  int computed(const Step& node) {
    std::vector<double> values;
    for (const int operand : node.operands) {
      if (nodes_[operand].op != Op::constant || node.op >= Op::table_entry) return -1;
      values.push_back(nodes_[operand].value);
    }
    const double value = exact_value(node.op, values);
    if (node.kind != Kind::real) return constant(node.kind, value);
    if (!(std::fabs(value) <= FLT_MAX)) return -1;
    return constant(node.kind, std::fabs(value) < FLT_MIN ? 0 : static_cast<float>(value));
  }

  /// -1 if no rule applies. Shading has no infinity or NaN, so x * 0 is 0.
  int simplified(const Step& node) {
    if (const int value = computed(node); value >= 0) return value;
    const int a = node.operands.front();
    const int b = node.operands.back();
    switch (node.op) {
      case Op::select:
        return simplified_select(node.kind, a, node.operands[1], b);
      case Op::add:
        return simplified_sum(node.kind, a, b);
      case Op::subtract:
        return simplified_difference(node.kind, a, b);
      case Op::multiply:
      case Op::both:
      case Op::bit_and:
        return simplified_product(node, a, b);
      case Op::either:
        return is(a, 1) || is(b, 0) || a == b ? a : is(b, 1) || is(a, 0) ? b : -1;
      case Op::divide:
        return is(a, 0) || is(b, 1) ? a : -1;
      case Op::minimum:
        return a == b ? a : -1;
      case Op::maximum:
        if (nodes_[b].op == Op::negate && nodes_[b].operands[0] == a)
          return make(Op::abs, node.kind, {a});
        return a == b ? a : -1;
      case Op::less:
      case Op::greater:
        return a == b ? constant(Kind::flag, 0) : -1;
      case Op::negate:
      case Op::invert:
        return nodes_[a].op == node.op ? nodes_[a].operands[0] : -1;
      case Op::abs:
        return is_never_negative(nodes_[a]) ? a : -1;
      case Op::dot:
        return simplified_dot(node.operands);
      default:
        return -1;
    }
  }

  [[nodiscard]] bool is_never_negative(const Step& node) const {
    if (node.op != Op::maximum) return node.op == Op::abs;
    const Step& floor = nodes_[node.operands[1]];
    return floor.op == Op::constant && floor.value > 0;
  }

  int simplified_select(Kind kind, int condition, int a, int b) {
    if (is(condition, 1) || a == b) return a;
    if (is(condition, 0)) return b;
    if (kind == Kind::flag && is(b, 0)) return make(Op::both, kind, {condition, a});
    if (kind == Kind::flag && is(a, 0))
      return make(Op::both, kind, {make(Op::invert, kind, {condition}), b});
    if (nodes_[condition].op == Op::invert)
      return make(Op::select, kind, {nodes_[condition].operands[0], b, a});
    return -1;
  }

  int simplified_sum(Kind kind, int a, int b) {
    if (is(a, 0) || is(b, 0)) return is(a, 0) ? b : a;
    const Step right = nodes_[b];
    if (right.op == Op::negate) return make(Op::subtract, kind, {a, right.operands[0]});
    if (right.op == Op::constant && right.value < 0)
      return make(Op::subtract, kind, {a, constant(kind, -right.value)});
    // mix(a, b, 1).
    return right.op == Op::subtract && right.operands[1] == a ? right.operands[0] : -1;
  }

  int simplified_difference(Kind kind, int a, int b) {
    if (a == b) return constant(kind, 0);
    // a - min(x, a) is max(a - x, 0). Mesa rewrites some of a shader's so and not others, and then
    // works Schlick's weight out twice.
    if (const Step right = nodes_[b]; right.op == Op::minimum && right.operands[1] == a) {
      const int difference = make(Op::subtract, kind, {a, right.operands[0]});
      return make(Op::maximum, kind, {difference, constant(kind, 0)});
    }
    return is(b, 0) ? a : is(a, 0) ? make(Op::negate, kind, {b}) : -1;
  }

  int simplified_product(const Step& node, int a, int b) {
    if (is(a, 0) || is(b, 0)) return is(a, 0) ? a : b;
    if (node.op == Op::bit_and) return -1;
    if (is(a, 1) || is(b, 1)) return is(a, 1) ? b : a;
    if (is(a, -1) || is(b, -1)) return make(Op::negate, node.kind, {is(a, -1) ? b : a});
    return node.op == Op::both && a == b ? a : -1;
  }

  /// Written out, if a term then drops away.
  int simplified_dot(const std::vector<int>& x) {
    if (std::none_of(x.begin(), x.end(), [&](int node) { return is(node, 0); })) return -1;
    int sum = constant(Kind::real, 0);
    for (std::size_t i = 0; i < 3; ++i)
      sum = make(Op::add, Kind::real, {sum, make(Op::multiply, Kind::real, {x[i], x[i + 3]})});
    return sum;
  }

  List<Step>& nodes_;
  std::vector<Scope> scopes_{1};
};
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
