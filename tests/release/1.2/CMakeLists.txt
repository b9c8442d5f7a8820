# Programs written against release 1.2. They must go on building and giving its results, so a
# failure here is fixed in the library. They are not optimised, since they do little work.
if(GLTFMAT_WITH_SIMD)
  gltfmat_add_program(release_1_2_library SOURCES library.cpp LINK gltfmat::gltfmat gltfmat::simd)
  gltfmat_optimise(release_1_2_library 0)
  add_test(NAME release_1.2_library COMMAND release_1_2_library ${CMAKE_CURRENT_SOURCE_DIR}/library.txt)
endif()

if(GLTFMAT_RUN_SHADERS)
  gltfmat_add_program(release_1_2_shader SOURCES shader.cpp LINK gltfmat::shading shader_runners)
  gltfmat_optimise(release_1_2_shader 0)
  add_test(NAME release_1.2_shader COMMAND release_1_2_shader ${CMAKE_CURRENT_SOURCE_DIR}/shader.txt)
endif()

if(GLTFMAT_BUILD_EXAMPLES AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME release_1.2_programs COMMAND ${CMAKE_COMMAND} -DBIN=$<TARGET_FILE_DIR:gltfmat_cli>
    -P ${CMAKE_CURRENT_SOURCE_DIR}/programs.cmake)
endif()
