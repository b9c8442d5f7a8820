# Runs the example programs as a user would, beyond what tests/release covers. Needs SOURCE, BIN
# and SCENE.
cmake_minimum_required(VERSION 3.21)
include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)
set(swatches ${SOURCE}/examples/data/swatches.gltf)

# Chalk is Lambert's: 0.78 / pi, times a cosine of 0.8.
expect(0 "Crown glass: F0 0.04258, green 0, ray goes through.*Chalk: F0 0.04, green 0.19862"
  gltfmat_minimal ${swatches})

if(SCENE)
  set(scene ${SOURCE}/tests/data/triangle.gltf --size 24 --samples 2)
  expect(0 "Wrote light.png.*diffuse.png.*specular.png.*albedo.png.*normal.png" gltfmat-scene ${scene}
    -o light.png --diffuse diffuse.png --specular specular.png --albedo albedo.png --normal normal.png)
  foreach(image light diffuse specular albedo normal)
    file(SHA256 ${image}.png hash)
    if(hash IN_LIST hashes)
      message(SEND_ERROR "${image}.png is the same as another picture")
    endif()
    list(APPEND hashes ${hash})
  endforeach()
  expect(1 "Cannot write" gltfmat-scene ${scene} -o light.png --albedo no/such/folder.png)
  expect(1 "both be written to light.png" gltfmat-scene ${scene} -o light.png --normal light.png)
endif()
