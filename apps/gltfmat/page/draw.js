// Draws the ball with WebGL 2.
/* global properties, stated */
/* exported data, canvas, gl, startDrawing */
'use strict';

const data = JSON.parse(document.getElementById('data').textContent);
const canvas = document.querySelector('canvas');
const gl = canvas.getContext('webgl2', {antialias: false, alpha: false, preserveDrawingBuffer: true});

// Runs `colour`, an expression of `film`, for each pixel. Gives a way to the uniforms.
function useProgram(source, colour) {
  const program = gl.createProgram();
  for (const [type, text] of [
    [gl.VERTEX_SHADER, `out vec2 film;
       void main() { film = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0; gl_Position = vec4(film, 0, 1); }`],
    [gl.FRAGMENT_SHADER, `${data.library}${data.studio}${source}
       in vec2 film; out vec4 colour; void main() { colour = vec4(${colour}, 1.0); }`]]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, '#version 300 es\n' + text);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  gl.useProgram(program);
  return (name) => gl.getUniformLocation(program, name);
}

// To texture unit 0, which is where a sampler looks unless told otherwise.
function uploadTables() {
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.R32UI, data.tableWidth, data.tables.length / data.tableWidth, 0,
                gl.RED_INTEGER, gl.UNSIGNED_INT, new Uint32Array(data.tables));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
}

// To texture unit 1.
function bakeEnvironment(size, levels) {
  const uniform = useProgram('uniform mat3 face; uniform float roughness; uniform int samples;',
                             'prefiltered(normalize(face * vec3(film, 1.0)), roughness, samples)');
  const faces = [[0, 0, -1, 0, -1, 0, 1, 0, 0], [0, 0, 1, 0, -1, 0, -1, 0, 0], [1, 0, 0, 0, 0, 1, 0, 1, 0],
                 [1, 0, 0, 0, 0, -1, 0, -1, 0], [1, 0, 0, 0, -1, 0, 0, 0, 1], [-1, 0, 0, 0, -1, 0, 0, 0, -1]];
  const map = gl.createTexture();
  gl.activeTexture(gl.TEXTURE1);
  gl.bindTexture(gl.TEXTURE_CUBE_MAP, map);
  gl.texStorage2D(gl.TEXTURE_CUBE_MAP, levels, gl.SRGB8_ALPHA8, size, size);
  gl.texParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  for (let level = 0; level < levels; ++level) {
    gl.viewport(0, 0, size >> level, size >> level);
    gl.uniform1f(uniform('roughness'), (level / (levels - 1)) ** 2);
    gl.uniform1i(uniform('samples'), level < 2 ? 1 : 4 ** level);
    faces.forEach((face, i) => {
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_CUBE_MAP_POSITIVE_X + i, map, level);
      gl.uniformMatrix3fv(uniform('face'), false, face);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    });
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
}

// The shader starts from the material as it was compiled. For each property it gets three numbers,
// and then a 1 if the JSON now says otherwise.
const editsOf = ({json, original}) => properties.flatMap((property) => {
  const value = stated(json, property);
  const [x, y = 0, z = 0] = property.forShader?.(value) ?? [value].flat();
  return [x, y, z, Number(String(value) !== String(stated(original, property)))];
});

// Gives a function that draws a material from a view, whose angles are in radians.
function startDrawing() {
  const levels = 6;
  uploadTables();
  bakeEnvironment(256, levels);
  const edits = properties.map(({glsl}, i) => `c = edits[${i}].rgb; x = c.r; if (edits[${i}].a > 0.0) ${glsl};`);
  const uniform = useProgram(`${data.ball} uniform vec4 edits[${edits.length}];
      void apply_edits(inout gltfmat_Surface s) { vec3 c; float x; ${edits.join('\n')} }`, 'pixel(film)');
  gl.uniform1i(uniform('environment_map'), 1);
  gl.uniform1f(uniform('roughest_level'), levels - 1);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer());

  return (material, {turn, tilt}) => {
    const across = 6.14 * Math.cos(tilt);
    gl.viewport(0, 0, canvas.width, canvas.height);
    gl.uniform3f(uniform('eye'), across * Math.sin(turn), 6.14 * Math.sin(tilt), across * Math.cos(turn));
    gl.uniform4fv(uniform('edits'), editsOf(material));
    gl.bufferData(gl.UNIFORM_BUFFER, new Uint32Array(material.compiled), gl.DYNAMIC_DRAW);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
}
