// Shades one pixel of the ball, as a rasteriser's fragment shader would.

layout(std140) uniform Material { gltfmat_CompiledMaterial material; };
uniform samplerCube environment_map;
uniform float roughest_level;  // The map's levels run from a roughness of 0 to 1.
uniform vec3 eye;

void apply_edits(inout gltfmat_Surface s);  // draw.js writes it

vec3 blurred(vec3 direction, float roughness) {
  return textureLod(environment_map, direction, sqrt(roughness) * roughest_level).rgb;
}

// What an engine reads from its colour buffer, which has a level for each roughness.
vec3 behind(vec3 position, float roughness) {
  vec3 direction = normalize(position - eye);
  vec3 far = blurred(studio_hit(position, direction).xyz, roughness);
  return mix(studio(position, direction), far, smoothstep(0.0, 0.08, roughness));
}

vec3 looked_up(gltfmat_EnvironmentLobe lobe) {
  return lobe.weight * blurred(lobe.direction, lobe.roughness);
}

vec3 ball(vec3 position) {
  vec3 normal = normalize(position);
  vec3 to_viewer = normalize(eye - position);
  gltfmat_Surface surface = gltfmat_resolve(material, gltfmat_no_texels(), vec4(1.0), true);
  apply_edits(surface);

  gltfmat_Context context = gltfmat_default_context();
  context.min_roughness = 0.04;  // so that a smooth surface shows the lamp
  gltfmat_Frame mesh = gltfmat_shading_frame(normal, vec4(normal.z, 0.0, -normal.x, 1.0));
  gltfmat_ShadingPoint point = gltfmat_shading_point(surface, mesh, normal, to_viewer, context);

  // The far side of a solid ball lies between the lamp and any point that faces away from it.
  gltfmat_PointEvaluation lit = gltfmat_evaluate(point, to_lamp);
  float reached = dot(normal, to_lamp) > 0.0 ? 1.0 : 0.0;
  vec3 light = gltfmat_emission(point) + (lit.diffuse + lit.specular) * lamp_irradiance * reached;

  gltfmat_EnvironmentLobes lobes = gltfmat_environment_lobes(point);
  vec3 indirect = looked_up(lobes.diffuse) + looked_up(lobes.specular) + looked_up(lobes.sheen) +
                  looked_up(lobes.clearcoat);

  gltfmat_VolumeRays rays =
      gltfmat_volume_rays(surface, gltfmat_shading_normal(point), to_viewer, mat4(1.0), 1.0);
  vec3 seen;
  for (int c = 0; c < 3; ++c)
    seen[c] = behind(position + rays.offsets[c], lobes.transmission.roughness)[c];
  vec3 through = lobes.transmission.weight * seen + looked_up(lobes.diffuse_transmission);

  // What the volume takes out of that light, it gives back as a diffuse surface of its colour would.
  vec3 entering = lobes.transmission.weight + lobes.diffuse_transmission.weight;
  vec3 around = blurred(normal, 1.0) + lamp_irradiance * max(dot(normal, to_lamp), 0.0) / 3.14159;
  vec3 scattered = entering * gltfmat_multiscatter_color(surface.scattering_albedo) * around;
  light += indirect * surface.occlusion + mix(scattered, through, rays.transmittance);
  return mix(behind(position, 0.0), light, surface.alpha);
}

// The swatches' tone curve.
vec3 toned(vec3 light) {
  light = min(light, 1e6);
  float peak = max(light.r, max(light.g, light.b));
  return peak > 0.8 ? light * (1.0 - 0.04 / (peak - 0.6)) / peak : light;
}

// `film` runs from -1 to 1.
vec3 pixel(vec2 film) {
  vec3 forward = normalize(-eye);
  vec3 right = normalize(cross(forward, vec3(0.0, 1.0, 0.0)));
  vec3 ray = normalize(forward + (right * film.x + cross(right, forward) * film.y) * 0.215);
  vec3 ray_dx = dFdx(ray), ray_dy = dFdy(ray);
  vec3 light = vec3(0.0);
  for (int i = 0; i < 8; ++i) {  // a lattice over the pixel
    vec2 at = fract((float(i) + 0.5) * vec2(0.125, 0.618034)) - 0.5;
    light += studio(eye, ray + ray_dx * at.x + ray_dy * at.y) / 8.0;
  }

  // A pixel on the outline is shaded in the middle of the part that the ball covers.
  vec3 nearest = eye - ray * dot(eye, ray);
  float radius = length(nearest);
  float width = length(eye) * length(ray_dx);  // of a pixel, at the ball
  float covered = clamp((1.0 - radius) / width + 0.5, 0.0, 1.0);
  if (covered > 0.0) {
    if (covered < 1.0) nearest *= (1.0 - 0.5 * covered * width) / radius;
    vec3 position = nearest - ray * sqrt(max(1.0 - dot(nearest, nearest), 0.0));
    light = mix(light, toned(ball(position)), covered);
  }

  vec3 srgb = 1.055 * pow(max(light, 0.0031308), vec3(1.0 / 2.4)) - 0.055;
  return mix(light * 12.92, srgb, step(0.0031308, light));
}
