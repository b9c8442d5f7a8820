@group(0) @binding(1) var<$space> materials: array<gltfmat_CompiledMaterial, $materials>;
@group(0) @binding(2) var<storage> all_given: array<f32>;
@group(0) @binding(3) var<storage, read_write> results: array<f32>;
var<private> current: u32;

fn given(i: u32) -> f32 { return all_given[current * $given + i]; }
fn put(i: u32, x: f32) { results[current * $results + i] = x; }
fn columns(x: vec4f, y: vec4f, z: vec4f, w: vec4f) -> mat4x4f { return mat4x4f(x, y, z, w); }

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  current = id.x;
  if (current >= $cases) { return; }
  var material = materials[current / $run];
$body
}
