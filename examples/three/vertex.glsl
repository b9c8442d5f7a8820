// Where a mesh lacks one of these, it reads (0, 0, 0, 1), or white for the colour.
layout(location = 5) in vec4 tangent;
layout(location = 6) in vec4 color;
layout(location = 7) in vec2 uv1;
out vec3 world, world_normal;
out vec4 world_tangent, vertex_color, uvs;
void main() {
  mat3 linear = mat3(modelMatrix);
  world = (modelMatrix * vec4(position, 1.0)).xyz;
  world_normal = normal == vec3(0.0) ? normal : normalize(normal * inverse(linear));
  world_tangent = vec4(linear * tangent.xyz, tangent.w * sign(determinant(linear)));
  vertex_color = color;
  uvs = vec4(uv, uv1);
  gl_Position = projectionMatrix * viewMatrix * vec4(world, 1.0);
}
