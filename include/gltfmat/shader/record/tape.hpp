// Records what shading code does to its variables, and finds its branches.
//
// The code runs as it would for a pack in which some lane takes each branch. Then it runs again for
// each branch, with only that one skipped. If that leaves the same tape less one stretch, the
// stretch is the branch's body. So the formulas need no marks for shaders. A test of any() or all()
// that has an `else`, or returns early, gives no such stretch; it stays without a branch, which is
// as right in a shader as it is in a pack.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <utility>

#include "operation.hpp"

namespace gltfmat::detail::recording {

enum class Branch {
  if_any,      ///< It only saves work.
  unless_all,  ///< The same, where the condition is false.
  exactly_if,  ///< The result depends on it.
};

struct Type;

/// The name that the C++ gives to some values: variables on a tape, and nodes in a graph.
struct Label {
  std::string name;
  const Type* type;
  std::vector<int> values;
  bool is_variable;  ///< Otherwise it is a member of one.
};

/// A variable is the step that made it.
struct Tape {
  List<Step> steps;
  std::map<int, int> branch_ends;  ///< From a `branch` step to the first step after its body.
  int serial = 0;
  int skipped = -1;                            ///< The branch that this run does not take.
  std::map<int, std::vector<Label>> labels{};  ///< Of each `label` step.
};

/// Makes a pointer the current one of its type on this thread, for as long as it lives.
template <class Object>
class Current {
 public:
  explicit Current(Object* object) : outer_(std::exchange(get(), object)) {}
  ~Current() { get() = outer_; }
  Current(const Current&) = delete;
  Current& operator=(const Current&) = delete;

  static Object*& get() {
    static thread_local Object* object = nullptr;
    return object;
  }

 private:
  Object* outer_;
};

inline Tape new_tape(int skipped = -1) {
  static thread_local int serial = 0;
  return {{}, {}, ++serial, skipped};
}

/// Names a variable of the current tape. While there is no tape, copying one only copies the name.
class Variable {
 public:
  /// -1 for a variable of another tape.
  [[nodiscard]] int step() const {
    const Tape* const tape = Current<Tape>::get();
    return tape != nullptr && tape->serial == serial_ ? step_ : -1;
  }

  /// Makes this a new variable. It is const so that a function's arguments can become its inputs.
  void record(Step step) const {
    Tape* const tape = Current<Tape>::get();
    if (tape == nullptr) return;
    serial_ = tape->serial;
    step_ = tape->steps.add(std::move(step));
  }

 private:
  mutable int serial_ = 0;
  mutable int step_ = -1;
};

/// Whether the body of this branch is to run.
inline bool enter(Branch branch, const Variable& condition) {
  Tape& tape = *Current<Tape>::get();
  const auto value = static_cast<double>(branch);
  return tape.steps.add({Op::branch, Kind::flag, value, {condition.step()}}) != tape.skipped;
}

/// The constant that a variable was plainly given since the last branch, if it was.
inline std::optional<double> literal(const Variable& x) {
  const List<Step>& steps = Current<Tape>::get()->steps;
  int variable = x.step();
  for (int i = steps.count() - 1; i >= 0 && steps[i].op != Op::branch; --i) {
    const Step& step = steps[i];
    if (step.op == Op::assign && step.operands[0] == variable) variable = step.operands[1];
    if (i == variable && step.op == Op::copy) variable = step.operands[0];
    if (i == variable && step.op == Op::constant) return step.value;
  }
  return {};
}

/// Whether `shorter` is `whole` without the steps that follow its skipped branch.
inline bool lacks_one_stretch(const Tape& shorter, const Tape& whole) {
  const int gap = whole.steps.count() - shorter.steps.count();
  // What a skipped body did not make is not compared.
  const auto same = [&](int a, int b) { return a < 0 || (a > shorter.skipped ? a + gap : a) == b; };
  for (int i = shorter.skipped + 1; gap >= 0 && i < shorter.steps.count(); ++i) {
    const Step& a = shorter.steps[i];
    const Step& b = whole.steps[i + gap];
    if (a.op != b.op || a.value != b.value ||
        !std::equal(a.operands.begin(), a.operands.end(), b.operands.begin(), b.operands.end(),
                    same))
      return false;
  }
  return gap >= 0;
}

inline Tape record(const std::string& name, const std::function<void()>& code) {
  const auto run = [&](int skipped) {
    Tape tape = new_tape(skipped);
    const Current<Tape> scope(&tape);
    code();
    return tape;
  };
  Tape whole = run(-1);
  for (int i = 0; i < whole.steps.count(); ++i) {
    if (whole.steps[i].op != Op::branch) continue;
    const Tape shorter = run(i);
    if (lacks_one_stretch(shorter, whole)) {
      whole.branch_ends[i] = i + 1 + whole.steps.count() - shorter.steps.count();
    } else {
      require(whole.steps[i].index() != static_cast<int>(Branch::exactly_if),
              "in " + name + ", a test of a Maybe or a Uniform has an else or returns early");
    }
  }
  return whole;
}

}  // namespace gltfmat::detail::recording
