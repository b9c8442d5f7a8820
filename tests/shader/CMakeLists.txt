# Tests that run shaders need EGL and OpenGL 4.5, which Mesa gives with no GPU.
find_path(GLTFMAT_EPOXY_INCLUDE_DIR epoxy/egl.h)
find_library(GLTFMAT_EPOXY_LIBRARY epoxy)
if(GLTFMAT_EPOXY_INCLUDE_DIR AND GLTFMAT_EPOXY_LIBRARY)
  set(found ON)
else()
  set(found OFF)
  message(STATUS "gltfmat: no libepoxy with EGL, so shaders are generated and not run")
endif()
option(GLTFMAT_RUN_SHADERS "Run the generated GLSL in the tests" ${found})

gltfmat_add_program(gltfmat_shader_tests SOURCES text_test.cpp
  LINK test_main backend_scalar gltfmat_generator Threads::Threads)
gltfmat_optimise(gltfmat_shader_tests 0)
add_test(NAME shader_text COMMAND gltfmat_shader_tests [shader_text])

if(GLTFMAT_RUN_SHADERS)
  add_library(shader_runners STATIC runner.cpp opengl.cpp)
  gltfmat_configure(shader_runners)
  gltfmat_optimise(shader_runners 0)
  target_include_directories(shader_runners PUBLIC .. ../../tools)
  target_include_directories(shader_runners SYSTEM PRIVATE ${GLTFMAT_EPOXY_INCLUDE_DIR})
  target_compile_definitions(shader_runners PRIVATE GLTFMAT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(shader_runners PUBLIC gltfmat_generator PRIVATE ${GLTFMAT_EPOXY_LIBRARY})

  target_sources(gltfmat_shader_tests PRIVATE
    hit_job.cpp hits_test.cpp layout_test.cpp formulas_test.cpp docs_test.cpp compare_test.cpp)
  set_source_files_properties(hit_job.cpp PROPERTIES COMPILE_OPTIONS $<$<NOT:$<BOOL:${MSVC}>>:-O1>)
  target_link_libraries(gltfmat_shader_tests PRIVATE shader_runners)
  foreach(tag shader shader_hits shader_subsets)
    add_test(NAME ${tag} COMMAND gltfmat_shader_tests [${tag}])
  endforeach()
  set_tests_properties(shader_hits shader_subsets PROPERTIES LABELS slow)

  set(example ${PROJECT_SOURCE_DIR}/examples/compare)
  gltfmat_add_program(gltfmat_compare_glsl SOURCES ${example}/glsl.cpp LINK gltfmat::shading ${GLTFMAT_EPOXY_LIBRARY})
  gltfmat_optimise(gltfmat_compare_glsl 0)
  target_include_directories(gltfmat_compare_glsl SYSTEM PRIVATE ${GLTFMAT_EPOXY_INCLUDE_DIR})
  add_test(NAME compare_glsl COMMAND gltfmat_compare_glsl ${example}/brdf.glsl)
  set_tests_properties(compare_glsl PROPERTIES
    PASS_REGULAR_EXPRESSION "^microfacets +approximates .*Differs: 0\\. Untested: 9\\.")
endif()
