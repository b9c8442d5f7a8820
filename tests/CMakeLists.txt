gltfmat_require(Catch2)
find_package(Threads REQUIRED)

gltfmat_add_program(gltfmat_tests LINK gltfmat::gltfmat Catch2::Catch2 SOURCES
  support/main.cpp
  support/backend_scalar.cpp
  optics/optics_test.cpp
  material/resolve_test.cpp
  bsdf/evaluate_test.cpp
  bsdf/sample_test.cpp
  bsdf/layers_test.cpp
  bsdf/physical_test.cpp
  render/render_test.cpp
  io/read_test.cpp
  io/recover_test.cpp
  io/container_test.cpp
  io/write_test.cpp
  io/data_test.cpp)
target_include_directories(gltfmat_tests PRIVATE .)
target_compile_definitions(gltfmat_tests PRIVATE
  GLTFMAT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" GLTFMAT_DATA_DIR="${GLTFMAT_DATA_DIR}")

# The shading tests run on every number type, and on every instruction set that this machine has.
if(GLTFMAT_WITH_SIMD)
  gltfmat_find_x86_levels()
  foreach(level default ${gltfmat_x86_levels})
    add_library(backend_${level} OBJECT support/backend_simd.cpp)
    gltfmat_configure(backend_${level})
    target_link_libraries(backend_${level} PRIVATE gltfmat::simd)
    target_compile_options(backend_${level} PRIVATE ${gltfmat_flags_${level}})
    target_link_libraries(gltfmat_tests PRIVATE backend_${level})
  endforeach()
  target_sources(gltfmat_tests PRIVATE simd_test.cpp)
  target_link_libraries(gltfmat_tests PRIVATE gltfmat::simd)
  set(simd_tag simd)
endif()

if(GLTFMAT_BUILD_SCENE)
  find_package(TinyGLTF CONFIG REQUIRED)
  target_sources(gltfmat_tests PRIVATE io/tinygltf_test.cpp)
  target_link_libraries(gltfmat_tests PRIVATE TinyGLTF::TinyGLTF)
  set(tinygltf_tag tinygltf)
endif()
if(GLTFMAT_DATA_DIR)
  set(data_tag data)
endif()

foreach(tag optics material evaluate sample extremes layers physical render io
        ${simd_tag} ${tinygltf_tag} ${data_tag})
  add_test(NAME ${tag} COMMAND gltfmat_tests [${tag}])
endforeach()

gltfmat_add_program(make_tables SOURCES ../tools/make_tables.cpp LINK gltfmat::shading Threads::Threads)
add_test(NAME tables_are_current
  COMMAND make_tables ${PROJECT_SOURCE_DIR}/include/gltfmat/bsdf/tables --check)

gltfmat_add_program(rewrite SOURCES validator/rewrite.cpp LINK gltfmat::gltfmat)
gltfmat_add_program(furnace_error SOURCES ../tools/furnace_error.cpp LINK gltfmat::shading)

# Every C++ block in the README and the docs, as one source file.
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
if(GLTFMAT_WITH_SIMD)
  add_custom_command(OUTPUT docs.cpp DEPENDS ${pages} docs.cmake ../README.md ../examples/minimal.cpp
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/docs.cmake)
  add_library(docs_compile OBJECT docs.cpp)
  target_link_libraries(docs_compile PRIVATE gltfmat::gltfmat gltfmat::simd)
  gltfmat_configure(docs_compile)
endif()

add_subdirectory(release/1.0)
