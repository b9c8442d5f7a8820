// Follows a ready file, and calls what a renderer would.
@group(0) @binding(1) var<uniform> material: gltfmat_CompiledMaterial;
@group(0) @binding(2) var<storage, read_write> io: array<vec4f, 8>;

@compute @workgroup_size(1)
fn main() {
  var texels = gltfmat_no_texels();
  texels.rgba[gltfmat_slot_base_color] = io[0];
  texels.rgba[gltfmat_slot_normal] = io[1];
  var surface = gltfmat_resolve(material, texels, vec4f(1), true);
  let normal = io[2].xyz;
  let to_viewer = io[3].xyz;
  var mesh = gltfmat_shading_frame(normal, io[4]);
  if (io[4].w == 0) { mesh = gltfmat_uv_frame(normal, io[0].xyz, io[1].xyz, io[5].xy, io[5].zw); }
  let turn = gltfmat_mapped_normal(surface, mesh) - gltfmat_mapped_clearcoat_normal(surface, mesh);
  surface = gltfmat_antialiased(surface, turn, turn, turn, turn);
  let hit = gltfmat_shading_point(surface, mesh, normal, to_viewer, gltfmat_default_context());
  let lit = gltfmat_evaluate(hit, io[5].xyz);
  let next = gltfmat_sample(hit, io[6].xyz);
  let lobes = gltfmat_environment_lobes(hit);
  let rays = gltfmat_volume_rays(surface, normal, to_viewer, mat4x4f(io[0], io[1], io[2], io[3]), 1);
  io[7] = vec4f(lit.diffuse + lit.specular + gltfmat_emission(hit) + next.weight + next.direction +
                lobes.specular.weight + lobes.transmission.direction + rays.transmittance, lit.pdf);
}
