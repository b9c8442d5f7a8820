// Follows a ready file, and calls what a renderer would.
cbuffer Material : register(b1) { gltfmat_CompiledMaterial material; float4x4 model; };

float4 main(float3 normal : NORMAL, float4 tangent : TANGENT, float4 given[5] : TEXCOORD) : SV_Target {
  gltfmat_Texels texels = gltfmat_no_texels();
  texels.rgba[gltfmat_slot_base_color] = given[0];
  texels.rgba[gltfmat_slot_normal] = given[1];
  gltfmat_Surface surface = gltfmat_resolve(material, texels, float4(1, 1, 1, 1), true);
  float3 to_viewer = given[2].xyz;
  gltfmat_Frame mesh = gltfmat_shading_frame(normal, tangent);
  if (tangent.w == 0) mesh = gltfmat_uv_frame(normal, given[0].xyz, given[1].xyz, given[3].xy, given[3].zw);
  float3 turn = gltfmat_mapped_normal(surface, mesh) - gltfmat_mapped_clearcoat_normal(surface, mesh);
  surface = gltfmat_antialiased(surface, turn, turn, turn, turn);
  gltfmat_ShadingPoint hit = gltfmat_shading_point(surface, mesh, normal, to_viewer, gltfmat_default_context());
  gltfmat_PointEvaluation lit = gltfmat_evaluate(hit, given[3].xyz);
  gltfmat_PointSample next = gltfmat_sample(hit, given[4].xyz);
  gltfmat_EnvironmentLobes lobes = gltfmat_environment_lobes(hit);
  gltfmat_VolumeRays rays = gltfmat_volume_rays(surface, normal, to_viewer, model, 1);
  return float4(lit.diffuse + lit.specular + gltfmat_emission(hit) + next.weight + next.direction +
                lobes.specular.weight + lobes.transmission.direction + rays.transmittance, lit.pdf);
}
