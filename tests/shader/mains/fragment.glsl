// A row of pixels is one case, and each pixel keeps four of its results.
layout(std140) uniform Material { gltfmat_CompiledMaterial material; };
uniform highp sampler2D all_given;
out vec4 results;

float given(int i) { return texelFetch(all_given, ivec2(i, gl_FragCoord.y), 0).x; }
void put(int i, float x) {
  if (i / 4 == int(gl_FragCoord.x)) results[i % 4] = x;
}
mat4 columns(vec4 x, vec4 y, vec4 z, vec4 w) { return mat4(x, y, z, w); }

void main() {
  results = vec4(0.0);
$body
}
