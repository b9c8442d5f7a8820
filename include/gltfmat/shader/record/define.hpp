// Makes C++ code a function of the current Program, and calls it.
#pragma once

#include <tuple>

#include "walker.hpp"

namespace gltfmat::detail::recording {

template <class Value>
struct PrototypeOf : Prototype {
  // NOLINTNEXTLINE(modernize-pass-by-value): a recording number has no move
  explicit PrototypeOf(const Value& original) : value(original) {}
  Value value;
};

using Names = std::vector<const char*>;

inline std::vector<int> steps_of(const std::vector<const Variable*>& variables) {
  std::vector<int> steps;
  steps.reserve(variables.size());
  for (const Variable* variable : variables) steps.push_back(variable->step());
  return steps;
}

inline void record_each(const std::vector<const Variable*>& variables, Op op,
                        const List<Leaf>& leaves, const std::vector<int>& operands = {}) {
  for (int i = 0; i < leaves.count(); ++i)
    variables.begin()[i]->record({op, leaves[i].kind, static_cast<double>(i), operands});
}

/// Adds a function that is `body(arguments...)`. The arguments give only its types, and no two may
/// share a variable. With a comment the function is public.
template <class Body, class... Arguments>
GLTFMAT_NO_INLINE void define(const std::string& name, const std::string& comment,
                              const Names& names, const Body& body, const Arguments&... arguments) {
  Program& program = *Current<Program>::get();
  Function function{name, comment};
  function.parameters.comment = function.returned.comment = comment;
  Walker in(function.parameters);
  [[maybe_unused]] auto next_name = names.begin();
  (in(*next_name++, arguments), ...);
  function.inputs = leaves_of(function.parameters);

  function.tape = record(name, [&] {
    record_each(in.variables, Op::input, function.inputs);
    const auto result = body(arguments...);
    Walker out(function.returned);
    out("result", result);
    Current<Tape>::get()->steps.add({Op::output, Kind::real, 0, steps_of(out.variables)});
    using Result = std::decay_t<decltype(result)>;
    if constexpr (std::is_copy_constructible_v<Result>) {
      const Current<Tape> paused(nullptr);
      if (!function.prototype) function.prototype = std::make_unique<PrototypeOf<Result>>(result);
    }
  });
  require(program.find(name) < 0, "two functions are named " + name);
  function.outputs = leaves_of(function.returned);
  program.functions.add(std::make_unique<Function>(std::move(function)));
}

/// Records a call of the function of this name, which is defined if it is new.
template <class Body, class... Arguments>
GLTFMAT_NO_INLINE auto record_call(const std::string& name, const Names& names, const Body& body,
                                   const Arguments&... arguments) {
  using Result = decltype(body(arguments...));
  Program& program = *Current<Program>::get();
  if (program.find(name) < 0) {
    const Current<Tape> paused(nullptr);
    std::apply([&](const auto&... copies) { define(name, "", names, body, copies...); },
               std::tuple<Arguments...>(arguments...));
  }
  const int index = program.find(name);
  Function& function = *program.functions[index];
  Type unused;
  Walker in(unused);
  (in("", arguments), ...);
  require(in.variables.size() == function.inputs.size() &&
              function.returned.fields[0].type == &program.types[&type_tag<Result>],
          "two functions are named " + name);

  const int step = Current<Tape>::get()->steps.add(
      {Op::call, Kind::real, static_cast<double>(index), steps_of(in.variables)});
  Result result = static_cast<const PrototypeOf<Result>&>(*function.prototype).value;
  record_each(Walker(function.returned)("result", result).variables, Op::result, function.outputs,
              {step});
  return result;
}

/// `body(arguments...)`, as a call.
template <class Body, class... Arguments>
auto call(const std::string& name, const Names& names, const Body& body,
          const Arguments&... arguments) {
  if (Current<Program>::get()->flat) return body(arguments...);
  return record_call(name, names, body, arguments...);
}

/// The sum of `body(i, arguments...)` for i below `terms`, as a call of a loop. `names` starts with
/// i.
template <class Body, class... Arguments>
auto call_loop(const std::string& name, int terms, const Names& names, const Body& body,
               const Arguments&... arguments) {
  auto sum = record_call(name, names, body, Integer(0), arguments...);
  const Program& program = *Current<Program>::get();
  Function& function = *program.functions[program.find(name)];
  function.terms = terms;
  // Neither may be taken for a constant.
  function.parameters.fields[0].is_public = function.returned.fields[0].is_public = true;
  return sum;
}

}  // namespace gltfmat::detail::recording
