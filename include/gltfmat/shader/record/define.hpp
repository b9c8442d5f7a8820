// Makes C++ code a function of the current Program, and calls it.
#pragma once

#include <tuple>

#include "../options.hpp"
#include "walker.hpp"

namespace gltfmat::detail::recording {

template <class Value>
struct PrototypeOf : Prototype {
  // NOLINTNEXTLINE(modernize-pass-by-value): a recording number has no move
  explicit PrototypeOf(const Value& original) : value(original) {}
  Value value;
};

using Names = std::vector<std::string>;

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
    program.entering = name;
    const auto result = body(arguments...);
    program.entering.clear();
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

/// A call of the function of this name.
template <class Result, class... Arguments>
GLTFMAT_NO_INLINE Result call_defined(const std::string& name, const Arguments&... arguments) {
  Program& program = *Current<Program>::get();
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

/// `body(arguments...)`, as a call of the function of this name, which is defined if it is new
/// and its arguments can be copied. `origin` is a line that says what it is.
template <class Body, class... Arguments>
auto call(const std::string& name, const std::string& origin, const Names& names, const Body& body,
          const Arguments&... arguments) {
  if constexpr ((std::is_copy_constructible_v<Arguments> && ...)) {
    Program& program = *Current<Program>::get();
    if (program.find(name) < 0) {
      const Current<Tape> paused(nullptr);
      std::apply([&](const auto&... copies) { define(name, "", names, body, copies...); },
                 std::tuple<Arguments...>(arguments...));
      program.functions.back()->origin = origin;
    }
  }
  return call_defined<decltype(body(arguments...))>(name, arguments...);
}

/// Makes a loop of the function of this name, which takes a counter and the sum so far.
inline Function& make_loop(const std::string& name, int terms) {
  const Program& program = *Current<Program>::get();
  Function& function = *program.functions[program.find(name)];
  function.terms = terms;
  // None of these may be taken for a constant.
  function.parameters.fields[0].is_public = function.parameters.fields[1].is_public =
      function.returned.fields[0].is_public = true;
  return function;
}

/// Labels the variables that a Walker found for each field of `walked`, and for their members.
inline void add_labels(Type& walked, const std::vector<int>& steps, std::vector<Label>& labels) {
  const List<Leaf> leaves = leaves_of(walked);
  auto first = steps.begin();
  for (const Field& field : walked.fields) {
    labels.push_back({field.name, field.type, {first, first + field.type->scalars}, true});
    first += field.type->scalars;
  }
  for (int i = 0; i < leaves.count(); i += leaves[i].width) {
    const std::vector<Field*>& path = leaves[i].path;
    if (path.size() == 1 || path.back()->type->form != Type::Form::vector) continue;
    std::string name;
    for (const Field* field : path) name += (name.empty() ? "" : "_") + field->name;
    first = steps.begin() + i;
    labels.push_back({name, path.back()->type, {first, first + leaves[i].width}, false});
  }
}

/// What make() calls those of its arguments that are no structs, with commas between.
template <class Value>
inline constexpr const char* plain_arguments = "value";

/// Whether make() constructs it where it is used, and not in a function.
template <class Value>
inline constexpr bool is_written_out = false;

/// That of a struct in snake case. Empty for any other value.
template <class Value>
auto type_name(const Value& /*value*/, int /*preferred*/)
    -> decltype(Value::gltfmat_spelling(), std::string()) {
  return snake_case(Value::gltfmat_spelling().name);
}
template <class Value>
std::string type_name(const Value& /*value*/, long /*otherwise*/) {
  return "";
}

/// A long name is cut to its last word: `lobe`, for a SpecularLobe.
inline std::string parameter_name(const std::string& type) {
  return type.size() > 11 ? type.substr(type.rfind('_') + 1) : type;
}

inline std::string origin_of(const std::string& function, const std::string& path) {
  return "C++: " + function + "() in " + path.substr(path.find_last_of("/\\") + 1) + '.';
}

}  // namespace gltfmat::detail::recording

namespace gltfmat::detail {

/// What GLTFMAT_SHADER_FUNCTION and make() do while a shader is recorded.
template <>
struct ShaderCalls<recording::Real> {
  static constexpr bool are_recorded = true;

  /// The name in the shader. That of a member function starts with its struct's.
  template <class First, class... Rest>
  static std::string name_of(const Spelling& function, const First& first,
                             const Rest&... /*rest*/) {
    return (function.parts[0] == '*' ? recording::type_name(first, 0) + '_' : "") + function.name;
  }

  /// False where the function's own body is to be recorded.
  template <class... Arguments>
  static bool is_call(const Spelling& function, const Arguments&... arguments) {
    recording::Program& program = *recording::Current<recording::Program>::get();
    return std::exchange(program.entering, "") != name_of(function, arguments...) &&
           !program.inlines_all;
  }

  template <class... Values>
  static void label(const char* list, const Values&... values) {
    using namespace recording;
    Tape& tape = *Current<Tape>::get();
    const int step = tape.steps.add({Op::label});
    if (tape.skipped >= 0) return;  // that run only looks for the end of a branch
    Names names = split_names(list);
    for (std::string& name : names) name.erase(0, name.rfind('.') + 1);
    auto name = names.begin();
    Type walked;
    Walker walker(walked);
    (walker(*name++, values), ...);
    add_labels(walked, steps_of(walker.variables), tape.labels[step]);
  }

  template <class Body, class First, class... Rest>
  static auto call(const Spelling& function, const Body& body, const First& first,
                   const Rest&... rest) {
    using namespace recording;
    Names names = split_names(function.parts);
    if (names[0] == "*this") names[0] = parameter_name(type_name(first, 0));
    return recording::call(name_of(function, first, rest...),
                           origin_of(function.name, function.file), names, body, first, rest...);
  }

  template <class Step, class Sum, class... Arguments>
  static void loop(int count, const Spelling& function, const Step& step, Sum& sum,
                   const Arguments&... arguments) {
    using namespace recording;
    const auto term = [&](const Integer& i, const Sum& before, const auto&... rest) {
      Sum after = before;
      step(i, after, rest...);
      return after;
    };
    Names names = split_names(std::string("i,") + function.parts);
    names[1] = "before";
    sum = recording::call(function.name, origin_of(function.name, function.file), names, term,
                          Integer(0), sum, arguments...);
    make_loop(function.name, count);
  }

  template <class Value, class... Arguments>
  static Value construct(const Arguments&... arguments) {
    using namespace recording;
    if constexpr (is_written_out<Value>) {
      return Value(arguments...);
    } else {
      const Spelling type = Value::gltfmat_spelling();
      const Names plain = split_names(plain_arguments<Value>);
      std::size_t next = 0;
      Names names{type_name(arguments, 0)...};
      for (std::string& name : names) name = name.empty() ? plain.at(next++) : parameter_name(name);
      return recording::call(
          "make_" + snake_case(type.name), origin_of(type.name, type.file), names,
          [](const auto&... a) { return Value(a...); }, arguments...);
    }
  }
};

}  // namespace gltfmat::detail
