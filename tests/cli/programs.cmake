# Runs the programs as a user would, beyond what tests/release covers. Needs SOURCE, BIN
# and SCENE.
cmake_minimum_required(VERSION 3.21)
include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)
set(swatches ${SOURCE}/examples/data/swatches.gltf)

# (1.42 / 3.42)^2, tinted.
expect(0 "^F0 0.172395 0.0861975 0.0430987\n$" gltfmat_first)

# 2 asin(n sin(A / 2)) - A, for A = 30 degrees.
expect(0 "deviation 16.3331 .*deviation 19.5791 .*deviation 47.5615 " gltfmat-prism prism.png)
expect(2 "usage" gltfmat-prism)

include(${CMAKE_CURRENT_LIST_DIR}/glass_ball.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/compare.cmake)

set(glossy ${SOURCE}/tests/data/glossiness.gltf)
expect(0 "0 .Brass.: upgraded.*1 .No image.: kept.*IMAGE_NOT_READ.*Wrote glossy.glb" gltfmat convert ${glossy} -o glossy.glb)
expect(1 "NOT_UPGRADED.*Nothing was written" gltfmat convert ${glossy} -o glossy.glb --strict)
expect(2 "must end in .gltf or .glb" gltfmat convert ${glossy} -o glossy.obj)

# Chalk is Lambert's: 0.78 / pi, times a cosine of 0.8.
expect(0 "Crown glass: F0 0.04258, green 0, ray goes through.*Chalk: F0 0.04, green 0.19862"
  gltfmat_minimal ${swatches})

expect(0 "GLSL 4.50.*Model:     spec.*Features:  all.*gltfmat_sample" gltfmat shader --language glsl)
expect(0 "Model:     physical.*Features:  none.*Sampling:  no.*@group.1. @binding.3. var<storage"
  gltfmat shader --language wgsl --model physical --no-sampling --tables buffer --set 1 --binding 3
  --write-tables tables.bin ${SOURCE}/tests/data/triangle.gltf)
file(SIZE tables.bin size)
math(EXPR rows "${size} / 1024")
expect(0 "in HLSL.* 256 by ${rows}[ \n]" gltfmat shader --language hlsl)
expect(2 "--language is required" gltfmat shader)
expect(2 "metal not in" gltfmat shader --language metal)
expect(1 "no-such.gltf" gltfmat shader --language glsl no-such.gltf)
expect(0 "Wrote page.html" gltfmat view -o page.html)
expect(1 "Cannot write" gltfmat view ${swatches} -o no/such/folder.html)

set(sheen [[{"normalTexture":{"index":0},"extensions":{"KHR_materials_sheen":{"sheenColorFactor":[1,1,1],"sheenColorTexture":{"index":0}}}}]])
file(WRITE repeats.gltf "{\"asset\":{\"version\":\"2.0\"},\"textures\":[{}],\"materials\":[${sheen},${sheen},${sheen}]}")
expect(0 "textured: normal sheenColor.*UNDECLARED_EXTENSION at /materials/0[^\n]*3 times in all.\n$" gltfmat inspect repeats.gltf)
expect(0 "/materials/2/extensions/KHR_materials_sheen" gltfmat inspect repeats.gltf --json)

# Black glass, glass that is a metal by default, and a mirror let nothing through.
set(glass [["extensions":{"KHR_materials_transmission":{"transmissionFactor":1}}]])
string(CONFIGURE [[{"materials":[
  {"name":"black","pbrMetallicRoughness":{"metallicFactor":0,"baseColorFactor":[0,0,0,1]},@glass@},
  {"name":"metal",@glass@},
  {"name":"mirror","extensions":{"KHR_materials_transmission":{"transmissionFactor":1},"KHR_materials_pbrSpecularGlossiness":{}}},
  {"name":"tinted","pbrMetallicRoughness":{"metallicFactor":0.5,"baseColorFactor":[1,0.5,0,1]},@glass@},
  {"name":"framed","pbrMetallicRoughness":{"metallicRoughnessTexture":{"index":0}},@glass@}]}]] text @ONLY)
file(WRITE opaque.gltf "${text}")
expect(0 "black[^\n]* 0 +thin\n[^\n]* 0 +thin\n[^\n]* 0 +thin\n[^\n]* 0.5 0.25 0 +thin\n[^\n]* up to 1 +thin.*\
/0/[^\n]*unless baseColorFactor.*/1/[^\n]*unless metallicFactor.*/2/[^\n]*unless specularFactor" gltfmat inspect opaque.gltf)

set(head_on [["v": [0, 0, 1], "l": [0, 0, 1]}]])
set(answer [[^{"f":.0.0795[0-9.,]*.}]])
file(WRITE line.jsonl "{\"material\": {}, \"id\": 7, ${head_on}")
expect(0 "^{\"f\":.0.0795[0-9.,]*.,\"id\":7}\n$" gltfmat eval line.jsonl)
file(WRITE line.jsonl "{\"material\": {}, \"outsideIor\": 2, ${head_on}")
expect(0 "${answer}\nline 1: warning [^\n]*outsideIor[^\n]*Did you mean \"outside_ior\"" gltfmat eval line.jsonl --strict)
file(WRITE line.jsonl "{\"material\": {\"normalTexture\": {\"index\": 0}}, ${head_on}")
expect(0 "${answer}\nline 1: warning TEXTURE_IGNORED[^\n]*normalTexture" gltfmat eval line.jsonl)
file(WRITE line.jsonl "\n{\"material\": {},}")
expect(1 "line 2: a line must be one whole JSON object. at column 17: syntax error" gltfmat eval line.jsonl)

string(ASCII 27 escape)
expect(2 "^[^${escape}]*u001bc[^${escape}]*$" gltfmat eval --model ${escape}c)
expect(2 "^[^${escape}]*u001bc[^${escape}]*$" gltfmat-furnace -o out.png ${escape}c)

set(variants ${SOURCE}/tests/data/variants.gltf)
expect(0 "0 +day\n1 +night +0.0:1\n.*0 +0 +/materials/1/extensions/KHR_materials_clearcoat/clearcoatFactor" gltfmat inspect ${variants} --strict)
expect(0 "\"channels\".*\"name\": \"night\"" gltfmat inspect ${variants} --json)
expect(0 "Features:  clearcoat\\. " gltfmat shader --language glsl ${variants})

include(${CMAKE_CURRENT_LIST_DIR}/compile.cmake)
if(SCENE)
  include(${CMAKE_CURRENT_LIST_DIR}/scene.cmake)
endif()
