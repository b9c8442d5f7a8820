// What the shader generator cannot find out by itself: the names of a struct's members and of local
// values, and which functions are to stay functions. None of this changes what C++ code does.
#ifndef GLTFMAT_DETAIL_REFLECTION_HPP
#define GLTFMAT_DETAIL_REFLECTION_HPP

#include "compiler.hpp"

namespace gltfmat::detail {

/// A struct's or a function's name, and those of its members or parameters with commas between.
struct Spelling {
  const char* name;
  const char* parts;
  const char* file;
};

/// The generator specialises it for its number type.
template <class T>
struct ShaderCalls {
  static constexpr bool are_recorded = false;
};

/// `Value(arguments...)`. A shader keeps it as a function.
template <class Value, class T, class... Arguments>
GLTFMAT_INLINE Value make(const Arguments&... arguments) {
  if constexpr (ShaderCalls<T>::are_recorded) {
    return ShaderCalls<T>::template construct<Value>(arguments...);
  } else {
    return Value(arguments...);
  }
}

}  // namespace gltfmat::detail

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names

/// Within a struct: its name, and each of its members in order. The generator stops if one is
/// missing.
#define GLTFMAT_MEMBERS(Struct, ...)                                 \
  static constexpr ::gltfmat::detail::Spelling gltfmat_spelling() {  \
    return {#Struct, #__VA_ARGS__, __FILE__};                        \
  }                                                                  \
  template <class Visit>                                             \
  GLTFMAT_INLINE decltype(auto) gltfmat_members(Visit visit) const { \
    return visit(__VA_ARGS__);                                       \
  }                                                                  \
  static_assert(true)

#define GLTFMAT_SHADER_CALL(name, body, ...)                                                     \
  if constexpr (::gltfmat::detail::ShaderCalls<T>::are_recorded)                                 \
    if (::gltfmat::detail::ShaderCalls<T>::is_call({name, #__VA_ARGS__, __FILE__}, __VA_ARGS__)) \
  return ::gltfmat::detail::ShaderCalls<T>::call({name, #__VA_ARGS__, __FILE__}, body, __VA_ARGS__)

/// The first line of a function template on T that a shader keeps as a function: its name and its
/// parameters. Any other is written out where it is used.
#define GLTFMAT_SHADER_FUNCTION(name, ...) \
  GLTFMAT_SHADER_CALL(                     \
      #name, [](const auto&... all) { return name(all...); }, __VA_ARGS__)

/// The same for a member function, whose parameters start with `*this`.
#define GLTFMAT_SHADER_METHOD(name, ...)                                                   \
  GLTFMAT_SHADER_CALL(                                                                     \
      #name, ([](const auto& object, const auto&... all) { return object.name(all...); }), \
      __VA_ARGS__)

/// After local variables that a shader is to have under the same names. It takes the values that
/// they have here.
#define GLTFMAT_SHADER_NAMES(...)                                \
  if constexpr (::gltfmat::detail::ShaderCalls<T>::are_recorded) \
  ::gltfmat::detail::ShaderCalls<T>::label(#__VA_ARGS__, __VA_ARGS__)

/// Calls `step(i, sum, arguments...)` for each i below `count`, which changes `sum`. A shader keeps
/// it as a loop, so that a driver inlines `step` once; there, i is a Uniform. C++ unrolls it.
#define GLTFMAT_SHADER_LOOP(count, step, ...)                                                     \
  if constexpr (::gltfmat::detail::ShaderCalls<T>::are_recorded)                                  \
    ::gltfmat::detail::ShaderCalls<T>::loop(                                                      \
        count, {#step, #__VA_ARGS__, __FILE__}, [](auto&... all) { step(all...); }, __VA_ARGS__); \
  else                                                                                            \
    GLTFMAT_UNROLL                                                                                \
  for (int i = 0; i < (count); ++i) step(i, __VA_ARGS__)

// NOLINTEND(bugprone-macro-parentheses)
#endif
