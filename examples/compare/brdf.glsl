// Yours. glsl.cpp sets these uniforms, and calls brdf() for each case.
uniform vec3 base_color, specular_color;
uniform float metallic, roughness, ior, specular;

// Without the cosine. The normal is +Z.
vec3 brdf(vec3 v, vec3 l) {
  const float pi = 3.14159265;
  vec3 h = normalize(v + l);
  float alpha = roughness * roughness;
  float d = pow(alpha / (dot(h.xy, h.xy) + alpha * alpha * h.z * h.z), 2.0) / pi;
  float vis = 0.5 / mix(2.0 * l.z * v.z, l.z + v.z, alpha);  // a fast fit, which is allowed

  float w = pow(max(1.0 - dot(v, h), 0.0), 5.0);
  float r = (ior - 1.0) / (ior + 1.0);
  vec3 fresnel = specular * mix(min(r * r * specular_color, 1.0), vec3(1.0), w);
  float passed = 1.0 - max(fresnel.r, max(fresnel.g, fresnel.b));
  vec3 dielectric = fresnel * d * vis + passed * base_color / pi;
  return mix(dielectric, mix(base_color, vec3(1.0), w) * d * vis, metallic);
}
