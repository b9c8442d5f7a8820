# Each example uses the public headers alone. Most take longer to optimise than to run.
foreach(name first minimal)
  gltfmat_add_program(gltfmat_${name} SOURCES ${name}.cpp LINK gltfmat::gltfmat)
  gltfmat_optimise(gltfmat_${name} 0)
endforeach()

gltfmat_add_program(gltfmat_prism SOURCES prism.cpp LINK gltfmat::gltfmat gltfmat_stb)
set_target_properties(gltfmat_prism PROPERTIES OUTPUT_NAME gltfmat-prism)
gltfmat_optimise(gltfmat_prism 0)

gltfmat_add_program(gltfmat_glass_ball SOURCES glass_ball.cpp LINK gltfmat::gltfmat)
gltfmat_optimise(gltfmat_glass_ball 1)

gltfmat_add_program(gltfmat_compare_brdf SOURCES compare/brdf.cpp LINK gltfmat::shading)
gltfmat_optimise(gltfmat_compare_brdf 0)
