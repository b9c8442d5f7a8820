# Every command and flag that release 1.1 added to those of 1.0, run as a user would. Needs BIN and
# SCENE.
cmake_minimum_required(VERSION 3.21)
include(${CMAKE_CURRENT_LIST_DIR}/../../cli/expect.cmake)
set(written ${CMAKE_CURRENT_LIST_DIR}/written.gltf)

expect(0 "inspect.*eval.*render.*view.*shader" gltfmat --help)
expect(0 "Wax .*scattering.*0 +day.*1 +night +0.0:7.*/materials/5/extensions/KHR_materials_ior/ior"
  gltfmat inspect ${written} --strict)
expect(0 "\"channels\".*\"pointer\": \"/materials/10/.*\"diagnostics\".*\"materials\".*\"variants\".*\"name\": \"night\""
  gltfmat inspect ${written} --json)
expect(0 "Wrote page.html" gltfmat view -o page.html)
expect(0 "Wrote physical.html" gltfmat view ${written} --output physical.html --model physical)
file(STRINGS physical.html page REGEX "Frosted glass")
if(NOT page MATCHES "Model:     physical")
  message(SEND_ERROR "The page lacks the file's materials or the physical model")
endif()
expect(0 "--output" gltfmat-furnace --help)
expect(0 "Wrote swatches.png" gltfmat render ${written} --output swatches.png --size 16 --samples 1)

# Each language has every name that shader.cpp uses.
file(READ ${CMAKE_CURRENT_LIST_DIR}/shader.cpp text)
string(REGEX MATCHALL "gltfmat_[A-Za-z0-9_]+" names "${text}")
list(REMOVE_DUPLICATES names)
foreach(language glsl hlsl wgsl)
  execute_process(COMMAND ${BIN}/gltfmat shader --language ${language} OUTPUT_VARIABLE text)
  foreach(name ${names} gltfmat_tables gltfmat_StatedTransform)
    if(NOT text MATCHES "\n[^/\n]* ${name}[ (:;]")
      message(SEND_ERROR "The ${language} lacks ${name}")
    endif()
  endforeach()
endforeach()
file(WRITE coated.json [[{"extensions": {"KHR_materials_clearcoat": {"clearcoatFactor": 1}}}]])
expect(0 "Model: +physical.*Features: +clearcoat\\..*Sampling: +no.*@group.1. @binding.3. var<storage"
  gltfmat shader --language wgsl --model physical --no-sampling --tables buffer --set 1 --binding 3
  --write-tables tables.bin coated.json)
expect(0 "usampler2D gltfmat_tables" gltfmat shader --language glsl --model spec --tables texture coated.json)
file(SIZE tables.bin size)
math(EXPR spare "${size} % 1024")
if(size EQUAL 0 OR spare)
  message(SEND_ERROR "tables.bin does not fill whole rows")
endif()

if(SCENE)
  expect(0 "Wrote light.png.*diffuse.png.*specular.png.*albedo.png.*normal.png" gltfmat-scene ${written}
    --size 16 --samples 1 --variant night --force
    -o light.png --diffuse diffuse.png --specular specular.png --albedo albedo.png --normal normal.png)
endif()
