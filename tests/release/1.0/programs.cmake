# Every command and flag of release 1.0, run as a user would. Needs BIN and SCENE.
cmake_minimum_required(VERSION 3.21)
include(${CMAKE_CURRENT_LIST_DIR}/../../cli/expect.cmake)
set(swatches ${CMAKE_CURRENT_LIST_DIR}/materials.gltf)

expect(0 "Crown glass: F0 0.04258, f.g 0, ray goes through\n.*Gold: F0 0.04, f.g 24.48[0-9]*\n.*Paper lantern: F0 0.04, f.g 0.09656[0-9]*, ray goes through\n"
  release_readme ${swatches})
expect(1 "IO_ERROR" release_readme missing.glb)
expect(0 "inspect.*eval.*render" gltfmat --help)
expect(2 "subcommand" gltfmat)
expect(2 "FILE" gltfmat inspect)
expect(2 "--model" gltfmat eval --model other)

expect(0 "Diamond .* 2.407 2.42 2.433 +0.172" gltfmat inspect ${swatches} --strict)
expect(1 "IO_ERROR" gltfmat inspect missing.glb)
expect(1 "\"code\": \"IO_ERROR\".*\"materials\": \\[\\]" gltfmat inspect missing.glb --json)
file(WRITE faulty.gltf [[{"name": "\u001b[2J", "extensions": {"KHR_materials_ior": {"ior": 0.5}}}]])
expect(0 "\\\\u001b.*VALUE_NOT_IN_RANGE" gltfmat inspect faulty.gltf)
expect(1 "\"pointer\": \"/extensions/KHR_materials_ior/ior\".*\"ior\": 1.0" gltfmat inspect faulty.gltf --json --strict)

# The default material, head-on, is 1 / (4 pi).
file(WRITE good.jsonl [[{"material": {}, "v": [0, 0, 2], "l": [0, 0, 1], "note": 1}]] "\r\n\n")
expect(0 "^{\"f\":\\[0.0795774715459476[67]," gltfmat eval good.jsonl)
file(WRITE bad.jsonl [[{"material": {}, "v": [0, 0, 0], "l": [0, 0, 1]}]] "\n{\n" [[{"material": {}, "v": [0, 0, 1], "l": [0, 0, -1]}]])
expect(1 "line 1: .*zero.*\n{\"error\":\"line 2: .*\n{\"f\":\\[0.0,0.0,0.0\\]}" gltfmat eval bad.jsonl)
file(WRITE glass.jsonl [[{"material": {"pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": 0.5}, "extensions": {"KHR_materials_transmission": {"transmissionFactor": 1}, "KHR_materials_volume": {"thicknessFactor": 1}, "KHR_materials_dispersion": {"dispersion": 5}}}, "v": [0.6, 0, 0.8], "l": [-0.3, 0, -0.9], "outside_ior": 1.1}]])
expect(0 "\\[2.95479974" gltfmat eval glass.jsonl --model spec --strict)
expect(0 "\\[11.2699771" gltfmat eval glass.jsonl --wavelength 400)
expect(0 "\\[2.9228" gltfmat eval glass.jsonl --model physical)

set(small --size 24 --samples 2)
expect(0 "100%" gltfmat render ${swatches} -o a.png ${small} --threads 1)
expect(0 "100%" gltfmat render ${swatches} -o b.png ${small} --threads 3)
expect(0 "100%" gltfmat render ${swatches} -o c.png ${small} --seed 2)
expect(0 "100%" gltfmat render -o built_in.png ${small})
expect(0 "100%" gltfmat render ${swatches} -o d.png ${small} --model physical)
expect(1 "Cannot write" gltfmat render -o no/such/folder.png ${small})
expect(2 "--output" gltfmat render)
expect(2 "--output" gltfmat-furnace)
foreach(image a b c d)
  file(SHA256 ${image}.png ${image})
endforeach()
if(NOT a STREQUAL b OR a STREQUAL c OR a STREQUAL d)
  message(SEND_ERROR "An image must depend on the seed and the model, and not on the threads")
endif()

if(SCENE)
  file(WRITE triangle.gltf [[{"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
    "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
    "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
    "bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"byteLength": 36,
    "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]}]])
  expect(0 "Wrote" gltfmat-scene triangle.gltf -o scene.png ${small})
  expect(0 "Wrote" gltfmat-scene triangle.gltf --output scene.png ${small}
    --yaw 20 --pitch 10 --seed 2 --threads 1 --model physical)
  expect(1 "no scene" gltfmat-scene ${swatches} -o scene.png)
endif()
