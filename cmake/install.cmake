# Install rules: the headers, the shaders, a CMake package, a pkg-config file, and CPack archives of them.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/gltfmat)

install(DIRECTORY include/gltfmat TYPE INCLUDE)
set(shader_dir ${CMAKE_INSTALL_DATADIR}/gltfmat/shaders)
if(TARGET gltfmat_shaders)
  install(DIRECTORY ${gltfmat_SHADER_DIR}/ DESTINATION ${shader_dir})
endif()
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/gltfmat)
configure_package_config_file(cmake/gltfmatConfig.cmake.in gltfmatConfig.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS CMAKE_INSTALL_INCLUDEDIR shader_dir)
write_basic_package_version_file(gltfmatConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/gltfmatConfig.cmake
  ${PROJECT_BINARY_DIR}/gltfmatConfigVersion.cmake DESTINATION ${package_dir})

# The include folder is given from the file's own, so that the prefix can move.
file(RELATIVE_PATH pc_includedir
  ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
set(pc_requires glm)
if(GLTFMAT_WITH_JSON)
  string(APPEND pc_requires " nlohmann_json")
endif()
configure_file(cmake/gltfmat.pc.in gltfmat.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/gltfmat.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ ZIP)
  set(CPACK_PACKAGE_FILE_NAME gltfmat-${PROJECT_VERSION})
  set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "/build[^/]*/")
  include(CPack)
endif()
