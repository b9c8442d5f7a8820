# Settings for our own examples, tests and benchmarks. None of them reaches a user's target.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # a library is compiled without waiting for those that it links

function(gltfmat_configure target)
  set_target_properties(${target} PROPERTIES
    CXX_EXTENSIONS OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  target_compile_features(${target} PRIVATE cxx_std_17)
  if(MSVC)
    target_compile_options(${target} PRIVATE /utf-8 /bigobj)
  else()
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow
      $<$<BOOL:${GLTFMAT_WERROR}>:-Werror>)
  endif()
endfunction()

# gltfmat_add_program(<target> SOURCES ... LINK ...)
function(gltfmat_add_program target)
  cmake_parse_arguments(PARSE_ARGV 1 program "" "" "SOURCES;LINK")
  add_executable(${target} ${program_SOURCES})
  target_link_libraries(${target} PRIVATE ${program_LINK})
  gltfmat_configure(${target})
endfunction()

# Overrides the build type's optimisation level, for a target that takes longer to compile than
# to run.
function(gltfmat_optimise target level)
  if(NOT MSVC AND NOT CMAKE_BUILD_TYPE STREQUAL "Debug")
    target_compile_options(${target} PRIVATE -O${level})
  endif()
endfunction()

# Sets gltfmat_x86_levels to the vector instruction sets that this machine can run, and
# gltfmat_flags_<level> to the flags of each.
macro(gltfmat_find_x86_levels)
  set(gltfmat_x86_levels "")
  set(gltfmat_flags_avx2 -mavx2 -mfma)
  set(gltfmat_flags_avx512 -mavx2 -mfma -mavx512f -mavx512cd -mavx512dq -mavx512bw -mavx512vl)
  if(NOT MSVC AND NOT CMAKE_CROSSCOMPILING AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    include(CheckCXXSourceRuns)
    check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"avx2\"); }" GLTFMAT_RUNS_avx2)
    check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"avx512bw\"); }" GLTFMAT_RUNS_avx512)
    foreach(level avx2 avx512)
      if(GLTFMAT_RUNS_${level})
        list(APPEND gltfmat_x86_levels ${level})
      endif()
    endforeach()
  endif()
endmacro()
