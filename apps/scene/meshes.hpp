// A glTF scene's triangles, in world space.
#pragma once

#include <tiny_gltf.h>

#include <glm/glm.hpp>
#include <vector>

struct Mesh {
  std::vector<glm::uvec3> triangles;
  // One for each vertex, or empty where the file has none.
  std::vector<glm::vec4> positions;
  std::vector<glm::vec4> normals;
  std::vector<glm::vec4> tangents;
  std::vector<glm::vec4> colors;
  std::vector<std::vector<glm::vec4>> uv_sets;
  int material = -1;
  std::size_t gltf_mesh = 0;  ///< With `primitive`, where the file has it.
  std::size_t primitive = 0;
  std::size_t node = 0;
  int priority = 0;  ///< Of the node's volume, where it overlaps another.
};

/// The default scene at rest: no skins, morphs or animation. Throws on what it cannot read.
std::vector<Mesh> load_meshes(const tinygltf::Model& model);
