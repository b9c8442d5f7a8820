# A build that has made the gltfmat program installs it. Needs BUILD, CONFIG and VERSION.
cmake_minimum_required(VERSION 3.21)
include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)
set(prefix ${CMAKE_CURRENT_BINARY_DIR}/installed)
set(BIN ${prefix}/bin)

file(REMOVE_RECURSE ${prefix})
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --config "${CONFIG}" --prefix ${prefix}
  OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
expect(0 "^gltfmat ${VERSION}\n$" gltfmat --version)
expect(0 "Wrote" gltfmat view -o ${prefix}/page.html)
