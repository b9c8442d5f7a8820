gltfmat_require(Catch2)

# gltfmat_add_tests(<target> <optimisation level> <sources>...) adds a part of gltfmat_tests.
# Compiling takes far longer than running, so only the backends, which hold the shading code, and
# the tests that do much arithmetic of their own are optimised.
function(gltfmat_add_tests target level)
  add_library(${target} OBJECT ${ARGN})
  gltfmat_configure(${target})
  gltfmat_optimise(${target} ${level})
  target_link_libraries(${target} PRIVATE test_main)
  target_link_libraries(gltfmat_tests PRIVATE ${target})
endfunction()

# gltfmat_join(<variable> <name> <sources>...) makes one unit of these, and gives its path. Most of
# the time to compile a test goes into the headers, the reader's above all.
function(gltfmat_join variable name)
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/joined_${name}.cpp)
  set(script ${PROJECT_SOURCE_DIR}/tests/join.cmake)
  add_custom_command(OUTPUT ${unit} DEPENDS ${ARGN} ${script} VERBATIM
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${unit} "-DFILES=${ARGN}" -P ${script})
  set(${variable} ${unit} PARENT_SCOPE)
endfunction()

add_library(test_main OBJECT support/main.cpp)
gltfmat_configure(test_main)
gltfmat_optimise(test_main 0)
target_link_libraries(test_main PUBLIC gltfmat::gltfmat Catch2::Catch2)
target_include_directories(test_main PUBLIC . ../tools)
target_compile_definitions(test_main PUBLIC
  GLTFMAT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" GLTFMAT_DATA_DIR="${GLTFMAT_DATA_DIR}")
gltfmat_add_program(gltfmat_tests LINK test_main Threads::Threads)

gltfmat_add_tests(backend_scalar 2 support/backend_scalar.cpp)

# The shading tests run on every number type, and on every instruction set that this machine has.
if(GLTFMAT_WITH_SIMD)
  gltfmat_find_x86_levels()
  foreach(level default ${gltfmat_x86_levels})
    gltfmat_join(unit simd_${level} support/backend_simd.cpp support/backend_batch.cpp)
    gltfmat_add_tests(simd_${level} 2 ${unit})
    target_link_libraries(simd_${level} PRIVATE gltfmat::simd)
    target_compile_options(simd_${level} PRIVATE ${gltfmat_flags_${level}})
  endforeach()
  set(one_pack_backend simd_default)
  if(avx2 IN_LIST gltfmat_x86_levels)
    set(one_pack_backend simd_avx2)
  endif()
endif()

# These come after the backends, so that the linker keeps the optimised copy of an inline function.
gltfmat_join(unit numeric
  bsdf/sample_test.cpp
  bsdf/layers_test.cpp
  bsdf/physical_test.cpp
  bsdf/furnace_test.cpp
  bsdf/extremes_test.cpp
  bsdf/point_test.cpp
  bsdf/normal_map_test.cpp
  render/scattering_test.cpp
  render/environment_test.cpp
  render/raster_test.cpp
  compare/compare_test.cpp)
gltfmat_add_tests(numeric_tests 1 ${unit})
gltfmat_add_tests(value_tests 0 bsdf/evaluate_test.cpp)

# For `./dev bsdf`: the tests of bsdf/, on scalars and on one kind of pack.
gltfmat_add_program(bsdf_tests
  LINK test_main backend_scalar ${one_pack_backend} numeric_tests value_tests Threads::Threads)
set_target_properties(bsdf_tests PROPERTIES EXCLUDE_FROM_ALL ON)

# The other tests make two units. Those of materials are `using namespace gltfmat`, whose Surface
# would clash with that of cases/surfaces.hpp, which those of shading include.
file(GLOB material_sources CONFIGURE_DEPENDS io/*_test.cpp material/*_test.cpp optics/*_test.cpp)
set(shading_sources bsdf/reference_test.cpp render/render_test.cpp render/media_test.cpp render/recipes_test.cpp)
set(libraries "")
if(GLTFMAT_WITH_SIMD)
  list(APPEND material_sources simd/resolve_test.cpp)
  list(APPEND shading_sources simd/lanes_test.cpp simd/batch_test.cpp)
  list(APPEND libraries gltfmat::simd)
  set(simd_tag simd)
endif()
if(GLTFMAT_BUILD_EXAMPLES)
  list(APPEND shading_sources apps/integrator_test.cpp)
  list(APPEND libraries gltfmat_tracer)
  set(integrator_tag integrator)
endif()
if(GLTFMAT_BUILD_SCENE)
  gltfmat_find_tinygltf(REQUIRED)
  list(APPEND libraries ${gltfmat_tinygltf_target})
  set(tinygltf_tag tinygltf)
else()
  list(FILTER material_sources EXCLUDE REGEX tinygltf_test)
endif()
if(GLTFMAT_DATA_DIR)
  set(data_tag data)
endif()
gltfmat_join(material_unit materials ${material_sources})
gltfmat_join(shading_unit shading ${shading_sources})
gltfmat_add_tests(plain_tests 0 ${material_unit} ${shading_unit} support/allocations.cpp)
target_link_libraries(plain_tests PRIVATE ${libraries})

foreach(tag optics material evaluate sample extremes layers physical furnace scattering point normal_map render compare io
        ${simd_tag} ${integrator_tag} ${tinygltf_tag} ${data_tag})
  add_test(NAME ${tag} COMMAND gltfmat_tests [${tag}])
endforeach()

add_test(NAME includes_run_one_way COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/includes.cmake)
add_test(NAME figures_are_small COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/figures.cmake)

if(GLTFMAT_BUILD_EXAMPLES)
  gltfmat_add_program(convert_tests SOURCES apps/convert_test.cpp LINK test_main gltfmat_reader gltfmat_converter)
  gltfmat_optimise(convert_tests 0)
  if(NOT MSVC)  # stb's JPEG writer, which only this test calls, shifts negative numbers
    target_compile_options(convert_tests PRIVATE -fno-sanitize=shift-base)
  endif()
  add_test(NAME convert COMMAND convert_tests)
endif()

gltfmat_add_program(own_json SOURCES portability/own_json.cpp LINK gltfmat::gltfmat)
gltfmat_optimise(own_json 0)
add_test(NAME own_json COMMAND own_json)

add_test(NAME tables_are_current
  COMMAND make_tables ${PROJECT_SOURCE_DIR}/include/gltfmat/bsdf/tables --check)
set_tests_properties(tables_are_current PROPERTIES LABELS slow)

gltfmat_add_program(rewrite SOURCES validator/rewrite.cpp LINK gltfmat::gltfmat gltfmat_program)
gltfmat_optimise(rewrite 0)

# Every C++ block in the README and the docs.
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
file(GLOB_RECURSE quoted CONFIGURE_DEPENDS ../include/*.hpp ../examples/*.cpp)
add_custom_command(OUTPUT docs.cpp doc_programs.cpp doc_programs.txt recipes/from_manual.hpp
  DEPENDS ${pages} ${quoted} docs.cmake ../README.md
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/docs.cmake)
add_custom_target(doc_blocks DEPENDS docs.cpp)
add_dependencies(plain_tests doc_blocks)
target_include_directories(plain_tests SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/recipes)

gltfmat_add_program(doc_programs SOURCES doc_programs.cpp LINK gltfmat::gltfmat)
gltfmat_optimise(doc_programs 0)
add_dependencies(doc_programs doc_blocks)
if(NOT CMAKE_CROSSCOMPILING)
  add_test(NAME doc_programs COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:doc_programs>
    -DEXPECTED=doc_programs.txt -P ${CMAKE_CURRENT_SOURCE_DIR}/prints.cmake)
endif()

if(GLTFMAT_WITH_SIMD)
  add_custom_command(OUTPUT api.cpp DEPENDS ../docs/api.md ${quoted} api.cmake
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/api.cmake)
  add_library(docs_compile OBJECT docs.cpp api.cpp)
  target_link_libraries(docs_compile PRIVATE gltfmat::gltfmat gltfmat::simd)
  add_dependencies(docs_compile doc_blocks)
  gltfmat_configure(docs_compile)
  gltfmat_optimise(docs_compile 0)
endif()

if(GLTFMAT_BUILD_EXAMPLES AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME programs COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}
    -DBIN=$<TARGET_FILE_DIR:gltfmat_cli> -DSCENE=${GLTFMAT_BUILD_SCENE}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/cli/programs.cmake)
  find_package(Python3 3.7 COMPONENTS Interpreter QUIET)
  if(Python3_FOUND)
    set(reference_test ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/compare/reference_test.py)
    add_test(NAME python_reference_values COMMAND ${reference_test} values)
    add_test(NAME python_reference_pipe COMMAND ${reference_test} pipe $<TARGET_FILE:gltfmat_cli>)
  else()
    message(STATUS "gltfmat: no Python 3, so examples/compare/reference.py is not tested")
  endif()
  if(GLTFMAT_INSTALL)
    add_test(NAME installed_program COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DCONFIG=$<CONFIG>
      -DVERSION=${PROJECT_VERSION} -P ${CMAKE_CURRENT_SOURCE_DIR}/cli/installed.cmake)
    set_tests_properties(installed_program PROPERTIES RUN_SERIAL ON)  # installing runs the build tool
  endif()
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_test(NAME outputs COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/cli/outputs $<TARGET_FILE_DIR:gltfmat_cli>
      $<BOOL:${GLTFMAT_BUILD_SCENE}>)
    add_test(NAME check COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/cli/check $<TARGET_FILE_DIR:gltfmat_cli>)
  endif()
endif()

if(GLTFMAT_TEST_LOADERS)
  add_subdirectory(loaders)
endif()
add_subdirectory(shader)
add_subdirectory(release/1.0)
add_subdirectory(release/1.1)
add_subdirectory(release/1.2)
