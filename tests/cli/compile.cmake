# gltfmat compile. Part of programs.cmake.

# holds(<value> <keys and indices>...), in ${json}. CMake gives true and false as ON and OFF.
function(holds expected)
  string(JSON found GET "${json}" ${ARGN})
  if(NOT found STREQUAL expected)
    message(SEND_ERROR "compile: expected '${expected}' at ${ARGN}, got '${found}'")
  endif()
endfunction()

# The second material is at fault, and must not shift the third.
file(WRITE compile.gltf [[{"asset": {"version": "2.0"}, "textures": [{}, {}, {}],
  "extensionsUsed": ["KHR_materials_transmission", "KHR_materials_sheen", "KHR_texture_transform"],
  "materials": [
    {"name": "Dépoli \"1\"", "alphaMode": "BLEND", "doubleSided": true,
     "pbrMetallicRoughness": {"roughnessFactor": 0.375, "baseColorTexture": {"index": 2}},
     "normalTexture": {"index": 0, "extensions": {"KHR_texture_transform": {"texCoord": 1, "offset": [0.75, 0]}}},
     "extensions": {"KHR_materials_transmission": {"transmissionFactor": 1, "transmissionTexture": {"index": 2}}}},
    7,
    {"alphaMode": "MASK", "extensions": {"KHR_materials_sheen": {"sheenColorFactor": [1, 1, 1]}}}]}]])
expect(0 "/materials/1.*Wrote compiled.json" gltfmat compile compile.gltf -o compiled.json)
file(READ compiled.json json)
holds("Dépoli \"1\"" materials 0 name)
holds(BLEND materials 0 alphaMode)
holds(ON materials 0 doubleSided)
holds(1 materials 0 tangentTexCoord)
holds(MASK materials 2 alphaMode)
holds(OPAQUE defaultMaterial alphaMode)
holds(OFF defaultMaterial doubleSided)
holds("[]" defaultMaterial textures)

# Transmission is the first feature, and sheen the eighth. The slots are 0, 2 and 7.
holds(1 materials 0 switches GLTFMAT_FEATURES)
holds(133 materials 0 switches GLTFMAT_TEXTURES)
holds(128 materials 2 switches GLTFMAT_FEATURES)
holds(0 materials 2 switches GLTFMAT_TEXTURES)
set(keys slot name index texCoord srgb)
set(i 0)
foreach(values "0;baseColorTexture;2;0;ON" "2;normalTexture;0;1;OFF" "7;transmissionTexture;2;0;OFF")
  foreach(key value IN ZIP_LISTS keys values)
    holds(${value} materials 0 textures ${i} ${key})
  endforeach()
  math(EXPR i "${i} + 1")
endforeach()

# As floats, the roughness is 0x3EC00000, and the normal texture's rows are (1, 0, 0.75) and
# (0, 1, 0). Its index follows the first, and its UV set the second.
string(JSON buffer GET "${json}" materials 0 buffer)
string(REGEX REPLACE "[ \n]" "" buffer "${buffer}")
if(NOT buffer MATCHES "[[,]1052770304,.*,1065353216,0,1061158912,0,0,1065353216,0,1,")
  message(SEND_ERROR "compile: the buffer lacks the material's numbers: ${buffer}")
endif()

string(JSON version GET "${json}" version)
expect(0 "//   Version:   ${version}\n" gltfmat shader --language glsl)
expect(0 "^gltfmat ${version}\n$" gltfmat --version)

# Only an animation gives the second material its clearcoat, which is the fifth feature.
expect(0 "^Wrote" gltfmat compile ${variants} -o compiled.json)
file(READ compiled.json json)
holds(0 materials 0 switches GLTFMAT_FEATURES)
holds(16 materials 1 switches GLTFMAT_FEATURES)

file(WRITE bare.gltf [[{"asset": {"version": "2.0"}}]])
expect(0 "^Wrote" gltfmat compile bare.gltf -o compiled.json)
file(READ compiled.json json)
holds("[]" materials)

# --strict stops at an error, as inspect's does, and neither makes a file nor changes one.
file(REMOVE strict.json)
expect(1 "/materials/1.*nothing is written" gltfmat compile compile.gltf --strict -o strict.json)
expect(1 "^[^{]*nothing is written[^{]*$" gltfmat compile compile.gltf --strict -o -)
expect(1 "nothing is written" gltfmat compile compile.gltf --strict -o compiled.json)
file(READ compiled.json after)
if(EXISTS strict.json OR NOT after STREQUAL json)
  message(SEND_ERROR "compile --strict wrote a file, though it failed")
endif()
file(WRITE warned.gltf [[{"asset": {"version": "2.0"}, "materials": [{"alphaCutof": 0}]}]])
expect(0 "^warning.*Wrote strict.json" gltfmat compile warned.gltf --strict -o strict.json)

expect(2 "FILE is required" gltfmat compile -o compiled.json)
expect(2 "--output is required" gltfmat compile compile.gltf)
expect(1 "no-such.gltf" gltfmat compile no-such.gltf -o compiled.json)
