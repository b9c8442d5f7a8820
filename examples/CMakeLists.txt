gltfmat_require(CLI11)
gltfmat_require(stb)
find_package(Threads REQUIRED)

foreach(name first minimal)
  gltfmat_add_program(gltfmat_${name} SOURCES ${name}.cpp LINK gltfmat::gltfmat)
  gltfmat_optimise(gltfmat_${name} 0)
endforeach()

gltfmat_add_program(gltfmat_prism SOURCES prism.cpp LINK gltfmat::gltfmat gltfmat_program gltfmat_stb)
set_target_properties(gltfmat_prism PROPERTIES OUTPUT_NAME gltfmat-prism)
gltfmat_optimise(gltfmat_prism 0)

# Only the code that a program spends its time in is optimised. The rest takes far longer to
# optimise than to run.
add_library(gltfmat_tracer STATIC common/image.cpp common/integrator.cpp common/options.cpp gltfmat/render.cpp)
target_include_directories(gltfmat_tracer PUBLIC .)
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

add_library(gltfmat_commands OBJECT
  gltfmat/main.cpp gltfmat/compile.cpp gltfmat/eval.cpp gltfmat/inspect.cpp gltfmat/shader.cpp gltfmat/view.cpp)
target_link_libraries(gltfmat_commands PUBLIC gltfmat_tracer gltfmat_generator)
set_target_properties(gltfmat_commands PROPERTIES UNITY_BUILD ON)
gltfmat_configure(gltfmat_commands)
gltfmat_optimise(gltfmat_commands 0)

# The reader comes first, so that the linker keeps the optimised copy of an inline function.
gltfmat_add_program(gltfmat_cli LINK gltfmat_reader gltfmat_commands)
set_target_properties(gltfmat_cli PROPERTIES OUTPUT_NAME gltfmat)

# The bundled materials and the page are compiled in, so that the program works from any folder.
foreach(path data/swatches.gltf view/page.html view/page.js view/ball.glsl view/studio.glsl)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  get_filename_component(name ${path} NAME)
  file(READ ${path} text)
  file(CONFIGURE OUTPUT ${name}.inc CONTENT "R\"file(@text@)file\"\n" @ONLY)
endforeach()
target_include_directories(gltfmat_commands PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

gltfmat_add_program(gltfmat_furnace SOURCES furnace.cpp LINK gltfmat_tracer)
set_target_properties(gltfmat_furnace PROPERTIES OUTPUT_NAME gltfmat-furnace)
gltfmat_optimise(gltfmat_furnace 1)

if(GLTFMAT_BUILD_SCENE)
  gltfmat_find_tinygltf(REQUIRED)
  find_package(embree CONFIG REQUIRED)
  gltfmat_add_program(gltfmat_scene LINK gltfmat_reader gltfmat_tracer ${gltfmat_tinygltf_target} embree
    SOURCES scene/main.cpp scene/meshes.cpp)
  set_target_properties(gltfmat_scene PROPERTIES OUTPUT_NAME gltfmat-scene)
  gltfmat_optimise(gltfmat_scene 2)
  target_compile_definitions(gltfmat_scene PRIVATE GLTFMAT_EMBREE=${embree_VERSION_MAJOR})
endif()
