# Programs written against release 1.1. They must go on building and giving its results, so a
# failure here is fixed in the library. They are not optimised, since they do little work.
set(written ${CMAKE_CURRENT_SOURCE_DIR}/written.gltf)

if(GLTFMAT_WITH_SIMD)
  gltfmat_add_program(release_library SOURCES library.cpp LINK gltfmat::gltfmat gltfmat::simd)
  gltfmat_optimise(release_library 0)
  if(GLTFMAT_BUILD_SCENE)
    target_compile_definitions(release_library PRIVATE WITH_TINYGLTF)
    target_link_libraries(release_library PRIVATE ${gltfmat_tinygltf_target})
  endif()
  add_test(NAME release_1.1_library COMMAND release_library ${written} ${CMAKE_CURRENT_SOURCE_DIR}/library.txt)
endif()

if(GLTFMAT_RUN_SHADERS)
  gltfmat_add_program(release_shader SOURCES shader.cpp LINK gltfmat::gltfmat shader_runners)
  gltfmat_optimise(release_shader 0)
  add_test(NAME release_1.1_shader COMMAND release_shader ${written} ${CMAKE_CURRENT_SOURCE_DIR}/shader.txt)
endif()

if(GLTFMAT_BUILD_EXAMPLES AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME release_1.1_programs COMMAND ${CMAKE_COMMAND} -DBIN=$<TARGET_FILE_DIR:gltfmat_cli>
    -DSCENE=${GLTFMAT_BUILD_SCENE} -P ${CMAKE_CURRENT_SOURCE_DIR}/programs.cmake)
endif()
