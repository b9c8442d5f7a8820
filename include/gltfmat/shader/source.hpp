// From options to the text of a shader library.
#pragma once

#include "library/chapters.hpp"
#include "library/comments.hpp"
#include "library/formulas.hpp"
#include "library/media.hpp"
#include "library/points.hpp"
#include "print/preamble.hpp"
#include "record/layout.hpp"
#include "record/prune.hpp"

namespace gltfmat {
namespace detail::recording {

/// The program that `define_all()` records.
inline Program recorded(const std::function<void()>& define_all) {
  Program program{{}, {}, shader_tables(), struct_comments()};
  Tape arguments = new_tape();
  const Current<Program> in_program(&program);
  const Current<Tape> on_tape(&arguments);
  define_all();
  prune(program);
  lay_out(program);
  return program;
}

/// A public function must be defined before any that calls it.
inline void define_library(const ShaderOptions& options) {
  define_formulas();
  define_media(options);
  define_materials(options);
  if (options.model == BsdfModel::physical) {
    define_points<PhysicalModel>(options);
  } else {
    define_points<SpecModel>(options);
  }
}

}  // namespace detail::recording

/// The text of a shader library, generated from the C++ formulas. Paste or include it; it has no
/// `#version` line and no entry point. The same options give the same text, which goes with the
/// shader_tables() and the CompiledMaterial bytes of the same version of gltfmat.
inline std::string shader_source(const ShaderOptions& options = {}) {
  using namespace detail::recording;
  const Program program = recorded([&] { define_library(options); });
  const Dialect dialect(options.language);
  const Declarations all(program, dialect, chapters(), helper_struct_comments());
  return preamble(options, dialect, all.index) + heading_lines("Structs") + all.structs +
         all.functions;
}

}  // namespace gltfmat
