// The pixel of pixel.frag under image-based light, and with no point light.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 0) out vec4 color;
layout(std140, binding = 1) uniform Material { gltfmat_CompiledMaterial material; };
layout(std140, binding = 2) uniform Scene { vec3 eye; float roughest_level; };
layout(binding = 3) uniform sampler2D base_color_map;
layout(binding = 4) uniform sampler2D metallic_roughness_map;
layout(binding = 5) uniform sampler2D normal_map;
layout(binding = 6) uniform samplerCube irradiance_map;
layout(binding = 7) uniform samplerCube prefiltered_map;

vec3 diffuse(gltfmat_EnvironmentLobe lobe) {
  return lobe.weight * textureLod(irradiance_map, lobe.direction, 0.0).rgb;
}

vec3 glossy(gltfmat_EnvironmentLobe lobe) {
  return lobe.weight * textureLod(prefiltered_map, lobe.direction, lobe.roughness * roughest_level).rgb;
}

void main() {
  gltfmat_Texels texels = gltfmat_no_texels();
  texels.rgba[gltfmat_slot_base_color] = texture(base_color_map, uv);
  texels.rgba[gltfmat_slot_metallic_roughness] = texture(metallic_roughness_map, uv);
  texels.rgba[gltfmat_slot_normal] = texture(normal_map, uv);
  gltfmat_Surface surface = gltfmat_resolve(material, texels, vec4(1), true);

  vec3 face_normal = normalize(cross(dFdx(position), dFdy(position)));
  gltfmat_ShadingPoint point = gltfmat_shading_point(surface, gltfmat_shading_frame(normal, tangent), face_normal,
                                                     normalize(eye - position), gltfmat_default_context());
  gltfmat_EnvironmentLobes lobes = gltfmat_environment_lobes(point);
  vec3 light = diffuse(lobes.diffuse) + diffuse(lobes.diffuse_transmission) + diffuse(lobes.sheen) +
               glossy(lobes.specular) + glossy(lobes.transmission) + glossy(lobes.clearcoat);
  color = vec4(light * surface.occlusion + gltfmat_emission(point), surface.alpha);
}
