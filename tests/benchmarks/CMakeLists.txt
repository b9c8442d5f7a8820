# Contraction into FMA is GCC's default, and Clang is given it too.
# One program for each instruction set, so that a ratio compares code built with the same flags.
gltfmat_require(benchmark)
gltfmat_find_x86_levels()
foreach(level default ${gltfmat_x86_levels})
  gltfmat_add_program(bench_shading_${level} SOURCES shading.cpp
    LINK gltfmat::gltfmat gltfmat::simd benchmark::benchmark)
  target_compile_options(bench_shading_${level} PRIVATE -O2 -ffp-contract=fast ${gltfmat_flags_${level}})
  list(APPEND programs bench_shading_${level})
endforeach()

find_package(TinyGLTF CONFIG QUIET)
if(TinyGLTF_FOUND)
  gltfmat_add_program(bench_reader SOURCES reader.cpp
    LINK gltfmat::gltfmat TinyGLTF::TinyGLTF benchmark::benchmark)
  target_compile_options(bench_reader PRIVATE -O2)
  list(APPEND programs bench_reader)
else()
  message(STATUS "gltfmat: no tinygltf to compare with, so no reader benchmark")
endif()
add_custom_target(benchmarks DEPENDS ${programs})
