# The shader generator, compiled once for all of our programs, and the ready files that it writes.
if(GLTFMAT_BUILD_SHADERS OR GLTFMAT_BUILD_EXAMPLES OR GLTFMAT_BUILD_TESTS)
  add_library(gltfmat_generator STATIC EXCLUDE_FROM_ALL tools/generator.cpp)
  target_include_directories(gltfmat_generator PUBLIC tools)
  target_link_libraries(gltfmat_generator PUBLIC gltfmat::shading)
  gltfmat_configure(gltfmat_generator)
  gltfmat_optimise(gltfmat_generator 0)
endif()

if(GLTFMAT_BUILD_SHADERS AND CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(STATUS "gltfmat: no ready shader files, since this build cannot run their generator")
elseif(GLTFMAT_BUILD_SHADERS)
  gltfmat_add_program(gltfmat_make_shaders SOURCES tools/make_shaders.cpp LINK gltfmat_generator)
  gltfmat_optimise(gltfmat_make_shaders 0)
  set(gltfmat_SHADER_DIR ${PROJECT_BINARY_DIR}/shaders CACHE INTERNAL "")
  add_custom_command(OUTPUT ${gltfmat_SHADER_DIR}/tables.bin DEPENDS gltfmat_make_shaders
    COMMAND gltfmat_make_shaders ${gltfmat_SHADER_DIR})
  add_custom_target(gltfmat_shaders ALL DEPENDS ${gltfmat_SHADER_DIR}/tables.bin)
endif()
