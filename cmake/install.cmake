# Install rules: the headers, the shaders, the programs, a CMake package, a pkg-config file, and CPack
# archives of them.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/gltfmat)

install(DIRECTORY include/gltfmat TYPE INCLUDE)
set(shader_dir ${CMAKE_INSTALL_DATADIR}/gltfmat/shaders)
if(TARGET gltfmat_shaders)
  # They are all that is built for an install or a package.
  install(CODE "
    execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND \"${CMAKE_COMMAND}\"
      --build \"${CMAKE_BINARY_DIR}\" --config \"\${CMAKE_INSTALL_CONFIG_NAME}\" --target gltfmat_shaders)")
  install(DIRECTORY ${gltfmat_SHADER_DIR}/ DESTINATION ${shader_dir})
endif()
# A program is installed only if it has been built, so that installing the headers stays quick.
foreach(program gltfmat_cli gltfmat_scene)
  if(TARGET ${program})
    install(TARGETS ${program} OPTIONAL)
  endif()
endforeach()
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/gltfmat)
configure_package_config_file(cmake/gltfmatConfig.cmake.in gltfmatConfig.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS CMAKE_INSTALL_INCLUDEDIR shader_dir)
write_basic_package_version_file(gltfmatConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/gltfmatConfig.cmake
  ${PROJECT_BINARY_DIR}/gltfmatConfigVersion.cmake DESTINATION ${package_dir})

# This lets a parent project export a library that links ours. The file itself is not installed:
# gltfmatConfig.cmake defines the same targets, with their dependencies.
install(TARGETS ${gltfmat_libraries} EXPORT gltfmat_targets)
install(EXPORT gltfmat_targets NAMESPACE gltfmat:: DESTINATION ${package_dir}
  COMPONENT gltfmat_unused EXCLUDE_FROM_ALL)

# The include folder is given from the file's own, so that the prefix can move.
file(RELATIVE_PATH pc_includedir
  ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
# A dependency may have no .pc file, as upstream glm has none. So none is required, and the folder
# of one that is installed outside the compiler's search path is named instead.
set(pc_dependencies "")
foreach(dependency ${gltfmat_glm_target} ${gltfmat_nlohmann_json_target})
  set(linked ${dependency})
  if(TARGET glm::glm-header-only AND dependency STREQUAL "glm::glm")
    set(linked glm::glm-header-only)
  endif()
  get_target_property(folders ${linked} INTERFACE_INCLUDE_DIRECTORIES)
  foreach(folder IN LISTS folders)
    cmake_path(IS_PREFIX CMAKE_BINARY_DIR "${folder}" is_download)
    if(IS_DIRECTORY "${folder}" AND NOT is_download AND NOT folder IN_LIST CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES)
      string(APPEND pc_dependencies " -I\"${folder}\"")
    endif()
  endforeach()
endforeach()
configure_file(cmake/gltfmat.pc.in gltfmat.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/gltfmat.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_SKIP_INSTALL_ALL_DEPENDENCY ON)
  set(CMAKE_SKIP_PACKAGE_ALL_DEPENDENCY ON)
  set(CPACK_GENERATOR TGZ ZIP)
  set(CPACK_PACKAGE_FILE_NAME gltfmat-${PROJECT_VERSION})
  set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "/build[^/]*/")
  include(CPack)
endif()
