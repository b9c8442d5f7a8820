#include <envmap_common_pars_fragment>
layout(std140) uniform Material { gltfmat_CompiledMaterial material; };
uniform sampler2D maps[MAP_COUNT], backdrop;
uniform mat4 modelMatrix, projectionMatrix;
in vec3 world, world_normal;
in vec4 world_tangent, vertex_color, uvs;
#define UV(set) (set == 0 ? uvs.xy : uvs.zw)
#define LOOK_UP(i, slot, set) texels.rgba[slot] = texture(maps[i], gltfmat_texture_uv(material.textures[slot], UV(set)));

vec3 lit(gltfmat_EnvironmentLobe lobe) {
  return lobe.weight * textureLod(envMap, lobe.direction, roughnessToMip(lobe.roughness)).rgb;
}

void main() {
  gltfmat_Texels texels = gltfmat_no_texels();
  LOOKUPS
  gltfmat_Surface s = gltfmat_resolve(material, texels, vertex_color, true);
  vec3 face = normalize(cross(dFdx(world), dFdy(world))) * (gl_FrontFacing ? 1.0 : -1.0);
  vec3 normal = world_normal == vec3(0.0) ? face : world_normal;
  gltfmat_Frame mesh = gltfmat_uv_frame(normal, dFdx(world), dFdy(world), dFdx(UV(TANGENT_SET)), dFdy(UV(TANGENT_SET)));
  if (world_tangent.xyz != vec3(0.0)) mesh = gltfmat_shading_frame(normal, world_tangent);
  vec3 n = gltfmat_mapped_normal(s, mesh), coat = gltfmat_mapped_clearcoat_normal(s, mesh);
  s = gltfmat_antialiased(s, dFdx(n), dFdy(n), dFdx(coat), dFdy(coat));
  if (s.alpha == 0.0) discard;

  vec3 to_viewer = normalize(cameraPosition - world);
  gltfmat_ShadingPoint point = gltfmat_shading_point(s, mesh, face, to_viewer, gltfmat_default_context());
  gltfmat_EnvironmentLobes lobes = gltfmat_environment_lobes(point);
  vec3 light = lit(lobes.diffuse) + lit(lobes.specular) + lit(lobes.sheen) + lit(lobes.clearcoat);
  light += lit(lobes.diffuse_transmission) *
           gltfmat_volume_transmittance(s, point, lobes.diffuse_transmission.direction, length(modelMatrix[0].xyz));
  light = light * s.occlusion + gltfmat_emission(point);

  vec3 outwards = gltfmat_shading_normal(point) * (gl_FrontFacing ? 1.0 : -1.0);
  gltfmat_VolumeRays rays = gltfmat_volume_rays(s, outwards, to_viewer, modelMatrix, 1.0);
  float level = lobes.transmission.roughness * log2(float(textureSize(backdrop, 0).y));
  for (int c = 0; c < 3; ++c) {
    vec4 clip = projectionMatrix * viewMatrix * vec4(world + rays.offsets[c], 1.0);
    float behind = textureLod(backdrop, clip.xy / clip.w * 0.5 + 0.5, level)[c];
    light[c] += behind * rays.transmittance[c] * lobes.transmission.weight[c];
  }
  gl_FragColor = vec4(min(light, 65504.0), s.alpha);  // the largest half float
}
