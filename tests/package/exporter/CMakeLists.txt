# An outside project that exports a static library which links gltfmat.
cmake_minimum_required(VERSION 3.21)
project(engine CXX)

set(GLTFMAT_INSTALL ON)
add_subdirectory(${GLTFMAT_SOURCE} gltfmat)

file(CONFIGURE OUTPUT engine.cpp CONTENT
  "#include <gltfmat/optics/fresnel.hpp>\nfloat glass() { return gltfmat::f0_from_ior(1.5F); }\n")
add_library(engine STATIC ${CMAKE_CURRENT_BINARY_DIR}/engine.cpp)
target_link_libraries(engine PUBLIC gltfmat::gltfmat)

file(CONFIGURE OUTPUT engineConfig.cmake @ONLY CONTENT [[
include(CMakeFindDependencyMacro)
find_dependency(gltfmat)
include(${CMAKE_CURRENT_LIST_DIR}/engine_targets.cmake)
]])
install(TARGETS engine EXPORT engine_targets)
install(EXPORT engine_targets NAMESPACE engine:: DESTINATION share/cmake/engine)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/engineConfig.cmake DESTINATION share/cmake/engine)
