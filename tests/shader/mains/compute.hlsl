#if $uniform
cbuffer Materials : register(b1) { gltfmat_CompiledMaterial materials[$materials]; };
#else
StructuredBuffer<gltfmat_CompiledMaterial> materials : register(t1);
#endif
StructuredBuffer<float> all_given : register(t2);
RWStructuredBuffer<float> results : register(u3);
static uint current;

float given(uint i) { return all_given[current * $given + i]; }
void put(uint i, float x) { results[current * $results + i] = x; }
float4x4 columns(float4 x, float4 y, float4 z, float4 w) { return transpose(float4x4(x, y, z, w)); }

[numthreads(64, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
  current = id.x;
  if (current >= $cases) return;
  gltfmat_CompiledMaterial material = materials[current / $run];
$body
}
