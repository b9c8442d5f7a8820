# Programs written against release 1.0. They must go on building and giving its results, so a
# failure here is fixed in the library. They are not optimised, since they do little work.
gltfmat_add_program(release_readme SOURCES readme.cpp LINK gltfmat::gltfmat)
gltfmat_optimise(release_readme 0)

if(GLTFMAT_WITH_SIMD)
  gltfmat_add_program(release_manual SOURCES manual.cpp LINK gltfmat::gltfmat gltfmat::simd)
  gltfmat_optimise(release_manual 0)
  add_test(NAME release_manual COMMAND release_manual
    ${CMAKE_CURRENT_SOURCE_DIR}/materials.gltf ${CMAKE_CURRENT_SOURCE_DIR}/results.txt)
endif()

if(GLTFMAT_BUILD_EXAMPLES AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME release_programs COMMAND ${CMAKE_COMMAND} -DBIN=$<TARGET_FILE_DIR:gltfmat_cli>
    -DSCENE=${GLTFMAT_BUILD_SCENE} -P ${CMAKE_CURRENT_SOURCE_DIR}/programs.cmake)
endif()
