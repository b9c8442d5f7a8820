#include "meshes.hpp"

#include <algorithm>
#include <cstring>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <iostream>
#include <limits>
#include <stdexcept>

namespace {

template <class Item>
const Item& at(const std::vector<Item>& items, int index) {
  if (index < 0 || static_cast<std::size_t>(index) >= items.size()) {
    throw std::runtime_error("index " + std::to_string(index) + " in the scene points nowhere");
  }
  return items[static_cast<std::size_t>(index)];
}

template <class Number>
double load(const unsigned char* bytes, bool normalized) {
  Number number{};
  std::memcpy(&number, bytes, sizeof number);
  const auto value = static_cast<double>(number);
  return normalized ? std::max(value / std::numeric_limits<Number>::max(), -1.0) : value;
}

double component(const unsigned char* bytes, const tinygltf::Accessor& accessor) {
  switch (accessor.componentType) {
    case TINYGLTF_COMPONENT_TYPE_BYTE:
      return load<std::int8_t>(bytes, accessor.normalized);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
      return load<std::uint8_t>(bytes, accessor.normalized);
    case TINYGLTF_COMPONENT_TYPE_SHORT:
      return load<std::int16_t>(bytes, accessor.normalized);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
      return load<std::uint16_t>(bytes, accessor.normalized);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:
      return load<std::uint32_t>(bytes, false);
    default:
      return load<float>(bytes, false);
  }
}

/// Missing components are 1.
template <class Vector>
std::vector<Vector> read_accessor(const tinygltf::Model& model, int index) {
  const tinygltf::Accessor& accessor = at(model.accessors, index);
  const std::string name = "accessor " + std::to_string(index);
  if (accessor.sparse.isSparse || accessor.bufferView < 0) {
    throw std::runtime_error(name + " is sparse or compressed, which this program does not read");
  }
  const tinygltf::BufferView& view = at(model.bufferViews, accessor.bufferView);
  const std::vector<unsigned char>& bytes = at(model.buffers, view.buffer).data;
  const int size =
      tinygltf::GetComponentSizeInBytes(static_cast<std::uint32_t>(accessor.componentType));
  const int count =
      std::min(tinygltf::GetNumComponentsInType(static_cast<std::uint32_t>(accessor.type)),
               Vector::length());
  const int stride = accessor.ByteStride(view);
  std::vector<Vector> values;
  for (std::size_t i = 0; i < accessor.count; ++i) {
    Vector& value = values.emplace_back(1);
    std::size_t offset =
        view.byteOffset + accessor.byteOffset + i * static_cast<std::size_t>(stride);
    for (int c = 0; c < count; ++c, offset += static_cast<std::size_t>(size)) {
      if (stride <= 0 || offset >= bytes.size() ||
          bytes.size() - offset < static_cast<std::size_t>(size)) {
        throw std::runtime_error(name + " runs past its buffer");
      }
      value[c] = static_cast<typename Vector::value_type>(component(&bytes[offset], accessor));
    }
  }
  return values;
}

glm::dmat4 local_matrix(const tinygltf::Node& node) {
  if (node.matrix.size() == 16) return glm::make_mat4(node.matrix.data());
  glm::dmat4 m(1);
  const std::vector<double>& r = node.rotation;
  if (node.translation.size() == 3) m = glm::translate(m, glm::make_vec3(node.translation.data()));
  if (r.size() == 4) m *= glm::mat4_cast(glm::dquat(r[3], r[0], r[1], r[2]));
  if (node.scale.size() == 3) m = glm::scale(m, glm::make_vec3(node.scale.data()));
  return m;
}

Mesh read_primitive(const tinygltf::Model& model, const tinygltf::Primitive& primitive,
                    const glm::mat4& to_world) {
  Mesh mesh;
  const auto attribute = [&](const std::string& name) {
    const auto found = primitive.attributes.find(name);
    if (found == primitive.attributes.end()) return std::vector<glm::vec4>();
    auto values = read_accessor<glm::vec4>(model, found->second);
    if (name != "POSITION" && values.size() != mesh.positions.size()) {
      throw std::runtime_error(name + " and POSITION differ in length");
    }
    return values;
  };
  mesh.material = primitive.material;
  mesh.positions = attribute("POSITION");
  mesh.normals = attribute("NORMAL");
  if (!mesh.normals.empty()) mesh.tangents = attribute("TANGENT");  // flat normals void them
  mesh.colors = attribute("COLOR_0");
  while (primitive.attributes.count("TEXCOORD_" + std::to_string(mesh.uv_sets.size())) > 0) {
    mesh.uv_sets.push_back(attribute("TEXCOORD_" + std::to_string(mesh.uv_sets.size())));
  }

  const glm::mat3 linear(to_world);
  const glm::mat3 normal_matrix = glm::transpose(glm::inverse(linear));
  const bool mirrored = glm::determinant(linear) < 0;
  for (glm::vec4& p : mesh.positions) p = to_world * p;
  for (glm::vec4& n : mesh.normals) n = {glm::normalize(normal_matrix * glm::vec3(n)), 0};
  for (glm::vec4& t : mesh.tangents) t = {linear * glm::vec3(t), mirrored ? -t.w : t.w};

  using Index = glm::vec<1, unsigned>;
  std::vector<Index> indices;
  if (primitive.indices >= 0) indices = read_accessor<Index>(model, primitive.indices);
  for (unsigned i = 0; primitive.indices < 0 && i < mesh.positions.size(); ++i)
    indices.emplace_back(i);
  for (std::size_t i = 0; i + 2 < indices.size(); i += 3) {
    const glm::uvec3 corners(indices[i].x, indices[i + (mirrored ? 2 : 1)].x,
                             indices[i + (mirrored ? 1 : 2)].x);
    if (std::max({corners.x, corners.y, corners.z}) >= mesh.positions.size()) {
      throw std::runtime_error("a triangle names a vertex that does not exist");
    }
    mesh.triangles.push_back(corners);
  }
  return mesh;
}

/// glTF gives volumes no priority. Here the node with the smaller box fills an overlap, as ice does
/// in water, and water in the wall of its glass.
void rank_by_size(std::vector<Mesh>& meshes, std::size_t nodes) {
  std::vector<glm::vec3> low(nodes, glm::vec3(std::numeric_limits<float>::max()));
  std::vector<glm::vec3> high(nodes, -low[0]);
  for (const Mesh& mesh : meshes) {
    for (const glm::vec4& position : mesh.positions) {
      low[mesh.node] = glm::min(low[mesh.node], glm::vec3(position));
      high[mesh.node] = glm::max(high[mesh.node], glm::vec3(position));
    }
  }
  std::vector<std::pair<float, std::size_t>> sizes;
  sizes.reserve(nodes);
  for (std::size_t node = 0; node < nodes; ++node)
    sizes.emplace_back(glm::distance(low[node], high[node]), node);
  std::sort(sizes.rbegin(), sizes.rend());
  std::vector<int> priorities(nodes);
  for (std::size_t i = 0; i < nodes; ++i) priorities[sizes[i].second] = static_cast<int>(i);
  for (Mesh& mesh : meshes) mesh.priority = priorities[mesh.node];
}

}  // namespace

std::vector<Mesh> load_meshes(const tinygltf::Model& model) {
  if (model.scenes.empty()) throw std::runtime_error("the file has no scene");
  std::vector<std::pair<int, glm::dmat4>> pending;
  for (const int root : at(model.scenes, std::max(model.defaultScene, 0)).nodes)
    pending.emplace_back(root, 1);
  std::vector<Mesh> meshes;
  for (std::size_t i = 0; i < pending.size(); ++i) {
    if (i == model.nodes.size()) throw std::runtime_error("the nodes do not form a tree");
    const tinygltf::Node& node = at(model.nodes, pending[i].first);
    const glm::dmat4 to_world = pending[i].second * local_matrix(node);
    for (const int child : node.children) pending.emplace_back(child, to_world);
    if (node.mesh < 0) continue;
    const std::vector<tinygltf::Primitive>& primitives = at(model.meshes, node.mesh).primitives;
    for (std::size_t p = 0; p < primitives.size(); ++p) {
      const tinygltf::Primitive& primitive = primitives[p];
      if (primitive.mode != TINYGLTF_MODE_TRIANGLES) {
        std::cerr << "Mesh " << node.mesh << ": skipping a primitive that is not a triangle list\n";
        continue;
      }
      if (primitive.material >= 0) at(model.materials, primitive.material);
      meshes.push_back(read_primitive(model, primitive, glm::mat4(to_world)));
      meshes.back().node = i;
      meshes.back().gltf_mesh = static_cast<std::size_t>(node.mesh);
      meshes.back().primitive = p;
    }
  }
  if (!meshes.empty()) rank_by_size(meshes, pending.size());
  return meshes;
}
