# gltfmat_require(<package>) sets gltfmat_<package>_target to the first of: the parent project's
# target, an installed package's, or that of a download of the version pinned here.
include(FetchContent)

# Each row: repository, pinned version, include folder (BUILD if it is compiled), known targets.
set(gltfmat_glm g-truc/glm 1.0.3 . glm::glm glm::glm-header-only glm)
set(gltfmat_nlohmann_json nlohmann/json v3.11.3 include nlohmann_json::nlohmann_json nlohmann_json)
set(gltfmat_xsimd xtensor-stack/xsimd 14.3.0 include xsimd)
set(gltfmat_Catch2 catchorg/Catch2 v3.7.1 BUILD Catch2::Catch2)
set(gltfmat_CLI11 CLIUtils/CLI11 v2.7.2 include CLI11::CLI11)
set(gltfmat_stb nothings/stb 31c1ad37456438565541f4919958214b6e762fb4 . gltfmat_stb)
set(gltfmat_cgltf jkuhlmann/cgltf v1.15 . gltfmat_cgltf)
set(gltfmat_fastgltf spnda/fastgltf v0.9.0 BUILD fastgltf::fastgltf)
set(gltfmat_benchmark google/benchmark v1.9.5 BUILD benchmark::benchmark)

function(gltfmat_import_headers target folder)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${folder})
endfunction()

function(gltfmat_first_target result)
  foreach(candidate IN LISTS ARGN)
    if(TARGET ${candidate})
      set(${result} ${candidate} PARENT_SCOPE)
      return()
    endif()
  endforeach()
  set(${result} "" PARENT_SCOPE)
endfunction()

function(gltfmat_require package)
  set(targets ${gltfmat_${package}})
  list(POP_FRONT targets repository version headers)
  list(GET targets 0 usual_target)
  gltfmat_first_target(target ${targets})

  if(NOT target AND NOT GLTFMAT_FETCH)
    if(package STREQUAL "stb")  # which has no CMake package
      find_path(GLTFMAT_STB_DIR stb_easy_font.h PATH_SUFFIXES stb)
      if(GLTFMAT_STB_DIR)
        gltfmat_import_headers(${usual_target} ${GLTFMAT_STB_DIR})
      endif()
    else()
      find_package(${package} CONFIG QUIET)
      if(package STREQUAL "xsimd" AND TARGET xsimd AND NOT TARGET xtl)
        # Debian's package links xtl, which it neither needs nor installs.
        set_target_properties(xsimd PROPERTIES INTERFACE_LINK_LIBRARIES "")
      endif()
    endif()
    gltfmat_first_target(target ${targets})
  endif()

  if(NOT target)
    message(STATUS "gltfmat: fetching ${repository} ${version}")
    set(options "")
    if(NOT version MATCHES "^[0-9a-f]+$")  # a shallow clone can reach a tag, but not a commit
      list(APPEND options GIT_SHALLOW ON)
    endif()
    if(NOT headers STREQUAL "BUILD")
      list(APPEND options SOURCE_SUBDIR headers-only)  # no such folder: nothing is configured
    endif()
    set(BENCHMARK_ENABLE_TESTING OFF)
    set(BENCHMARK_ENABLE_INSTALL OFF)
    set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
    FetchContent_Declare(${package}
      GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${version} ${options})
    FetchContent_MakeAvailable(${package})
    if(NOT TARGET ${usual_target})
      string(TOLOWER ${package} lower)
      gltfmat_import_headers(${usual_target} ${${lower}_SOURCE_DIR}/${headers})
    else()  # our warnings are not for its headers
      get_target_property(built ${usual_target} ALIASED_TARGET)
      get_target_property(folders ${built} INTERFACE_INCLUDE_DIRECTORIES)
      set_target_properties(${built} PROPERTIES INTERFACE_SYSTEM_INCLUDE_DIRECTORIES "${folders}")
    endif()
    set(target ${usual_target})
  endif()
  set(gltfmat_${package}_target ${target} PARENT_SCOPE)
endfunction()

# Sets gltfmat_tinygltf_target, if tinygltf is installed. Debian and upstream name it differently.
function(gltfmat_find_tinygltf)
  find_package(TinyGLTF CONFIG ${ARGN})
  gltfmat_first_target(gltfmat_tinygltf_target gltfmat_tinygltf TinyGLTF::TinyGLTF tinygltf::tinygltf)
  if(gltfmat_tinygltf_target STREQUAL "tinygltf::tinygltf")
    get_target_property(kind tinygltf::tinygltf TYPE)
    if(kind STREQUAL "INTERFACE_LIBRARY")  # installed as a header, which leaves its code to us
      file(CONFIGURE OUTPUT tinygltf.cpp CONTENT "#include <tiny_gltf.h>\n")
      add_library(gltfmat_tinygltf STATIC ${CMAKE_CURRENT_BINARY_DIR}/tinygltf.cpp)
      target_link_libraries(gltfmat_tinygltf PUBLIC tinygltf::tinygltf)
      target_compile_definitions(gltfmat_tinygltf PRIVATE
        TINYGLTF_IMPLEMENTATION STB_IMAGE_IMPLEMENTATION STB_IMAGE_WRITE_IMPLEMENTATION)
      set(gltfmat_tinygltf_target gltfmat_tinygltf)
    endif()
  endif()
  set(gltfmat_tinygltf_target ${gltfmat_tinygltf_target} PARENT_SCOPE)
endfunction()
