// The scene around the ball, as in the path-traced swatches, and its prefiltered environment map.

const vec3 to_lamp = vec3(-0.48, 0.64, 0.6);
const float lamp_irradiance = 1.9;

// Where a ray meets the floor or the light box, with a w of 1; or its direction, with a w of 0.
vec4 studio_hit(vec3 origin, vec3 direction) {
  float to_wall = direction.z < 0.0 ? (-2.5 - origin.z) / direction.z : 100.0;
  float to_floor = direction.y < 0.0 ? (-1.0 - origin.y) / direction.y : 100.0;
  vec3 p = origin + direction * min(to_wall, to_floor);
  bool misses = min(to_wall, to_floor) < -2.0 || max(abs(p.x), p.z) > 7.0 || p.y > 4.0;
  return misses ? vec4(direction, 0.0) : vec4(p, 1.0);
}

// The radiance along a ray: the sky, a striped light box and a chequered floor.
vec3 studio(vec3 origin, vec3 direction) {
  vec4 p = studio_hit(origin, direction);
  if (p.w == 0.0) return mix(vec3(0.16), vec3(0.5, 0.52, 0.56), smoothstep(-0.3, 0.6, direction.y));
  if (p.y > -0.999) return vec3(fract((p.x + p.y) * 1.1) < 0.5 ? 0.04 : 0.75);
  return vec3((fract(p.x) < 0.5) == (fract(p.z) < 0.5) ? 0.53 : 0.22);
}

// A texel of the map. The library's own lobe is the filter: that of a white metal, seen head-on.
// At a roughness of 1 it gives the irradiance over pi.
vec3 prefiltered(vec3 normal, float roughness, int samples) {
  gltfmat_Surface metal = gltfmat_default_surface();
  metal.roughness = roughness;
  gltfmat_ShadingPoint point = gltfmat_shading_point(
      metal, gltfmat_shading_frame(normal, vec4(0.0)), normal, normal, gltfmat_default_context());
  vec4 sum = vec4(0.0);
  for (int i = 0; i < samples; ++i) {
    vec3 u = vec3(fract(float(i) * 0.618034), (float(i) + 0.5) / float(samples), 0.5);
    gltfmat_PointSample next = gltfmat_sample(point, u);
    sum += vec4(studio(vec3(0.0), next.direction), 1.0) * next.weight.x;
  }
  return sum.rgb / sum.a;
}
