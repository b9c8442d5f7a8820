layout(local_size_x = 64) in;
#if $uniform
layout(std140, binding = 1) uniform Materials { gltfmat_CompiledMaterial materials[$materials]; };
#else
layout(std430, binding = 1) readonly buffer Materials { gltfmat_CompiledMaterial materials[]; };
#endif
layout(std430, binding = 2) readonly buffer Given { float all_given[]; };
layout(std430, binding = 3) writeonly buffer Results { float results[]; };

float given(uint i) { return all_given[gl_GlobalInvocationID.x * $given + i]; }
void put(uint i, float x) { results[gl_GlobalInvocationID.x * $results + i] = x; }
mat4 columns(vec4 x, vec4 y, vec4 z, vec4 w) { return mat4(x, y, z, w); }

void main() {
  if (gl_GlobalInvocationID.x >= $cases) return;
  gltfmat_CompiledMaterial material = materials[gl_GlobalInvocationID.x / $run];
$body
}
