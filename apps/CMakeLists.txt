# What is compiled once for all of our programs. These two need only glm.
foreach(name program generator)
  add_library(gltfmat_${name} STATIC EXCLUDE_FROM_ALL common/${name}.cpp)
  target_include_directories(gltfmat_${name} PUBLIC .)
  target_link_libraries(gltfmat_${name} PUBLIC gltfmat::shading)
  gltfmat_configure(gltfmat_${name})
  gltfmat_optimise(gltfmat_${name} 0)
endforeach()

if(NOT gltfmat_builds_programs)
  return()
endif()

# Only the code that a program spends its time in is optimised. The rest takes far longer to
# optimise than to run.
add_library(gltfmat_tracer STATIC common/image.cpp common/integrator.cpp common/options.cpp gltfmat/render.cpp)
target_link_libraries(gltfmat_tracer PUBLIC gltfmat::gltfmat gltfmat_program CLI11::CLI11 gltfmat_stb Threads::Threads)
gltfmat_configure(gltfmat_tracer)
gltfmat_optimise(gltfmat_tracer 2)
if(NOT MSVC)
  set_source_files_properties(common/options.cpp PROPERTIES COMPILE_OPTIONS -O0)
endif()

add_library(gltfmat_reader OBJECT common/reader.cpp)
target_link_libraries(gltfmat_reader PUBLIC gltfmat::gltfmat)
gltfmat_configure(gltfmat_reader)
gltfmat_optimise(gltfmat_reader 1)

add_library(gltfmat_converter OBJECT
  gltfmat/convert/baker.cpp gltfmat/convert/converter.cpp gltfmat/convert/glb.cpp gltfmat/convert/packer.cpp
  gltfmat/convert/pixels.cpp gltfmat/convert/source.cpp gltfmat/convert/uri.cpp)
target_link_libraries(gltfmat_converter PUBLIC gltfmat::gltfmat gltfmat_program gltfmat_stb)
set_target_properties(gltfmat_converter PROPERTIES UNITY_BUILD ON)
gltfmat_configure(gltfmat_converter)
gltfmat_optimise(gltfmat_converter 1)

add_library(gltfmat_commands OBJECT
  gltfmat/main.cpp gltfmat/check.cpp gltfmat/compare.cpp gltfmat/compile.cpp gltfmat/eval.cpp
  gltfmat/convert.cpp gltfmat/inspect.cpp gltfmat/shader.cpp gltfmat/view.cpp)
target_link_libraries(gltfmat_commands PUBLIC gltfmat_tracer gltfmat_generator)
set_target_properties(gltfmat_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
gltfmat_configure(gltfmat_commands)
gltfmat_optimise(gltfmat_commands 0)

# The reader comes first, so that the linker keeps the optimised copy of an inline function.
gltfmat_add_program(gltfmat_cli LINK gltfmat_reader gltfmat_converter gltfmat_commands)
set_target_properties(gltfmat_cli PROPERTIES OUTPUT_NAME gltfmat)

# The bundled materials and the page are compiled in, so that the program works from any folder.
file(GLOB page CONFIGURE_DEPENDS gltfmat/page/*)
foreach(path ${PROJECT_SOURCE_DIR}/examples/data/swatches.gltf ${page})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  get_filename_component(name ${path} NAME)
  file(READ ${path} text)
  file(CONFIGURE OUTPUT ${name}.inc CONTENT "R\"file(@text@)file\"\n" @ONLY)
endforeach()
target_include_directories(gltfmat_commands PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

if(GLTFMAT_BUILD_SCENE)
  gltfmat_find_tinygltf(REQUIRED)
  find_package(embree CONFIG REQUIRED)
  gltfmat_add_program(gltfmat_scene LINK gltfmat_reader gltfmat_tracer ${gltfmat_tinygltf_target} embree
    SOURCES scene/main.cpp scene/meshes.cpp)
  set_target_properties(gltfmat_scene PROPERTIES OUTPUT_NAME gltfmat-scene)
  gltfmat_optimise(gltfmat_scene 2)
  target_compile_definitions(gltfmat_scene PRIVATE GLTFMAT_EMBREE=${embree_VERSION_MAJOR})
endif()
