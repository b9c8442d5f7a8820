'use strict';
const data = JSON.parse(document.getElementById('data').textContent);
const element = (selector) => document.querySelector(selector);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

// ---- The sliders. Each is [label, glTF property, default, highest, lowest, GLSL].
// The GLSL sets the Surface s from the value x, or from the colour c.

const white = [1, 1, 1];
const groups = {
  pbrMetallicRoughness: [
    ['Base colour', 'baseColorFactor', [1, 1, 1, 1], 1, 0, 's.base_color = c'],
    ['Metallic', 'metallicFactor', 1, 1, 0, 's.metallic = x'],
    ['Roughness', 'roughnessFactor', 1, 1, 0, 's.roughness = x']],
  KHR_materials_ior: [['IOR', 'ior', 1.5, 3, 1, 's.ior = x']],
  KHR_materials_specular: [
    ['Specular', 'specularFactor', 1, 1, 0, 's.specular = x'],
    ['Colour', 'specularColorFactor', white, 1, 0, 's.specular_color = c']],
  KHR_materials_transmission: [['Transmission', 'transmissionFactor', 0, 1, 0, 's.transmission = x']],
  KHR_materials_volume: [
    ['Thickness', 'thicknessFactor', 0, 4, 0, 's.thickness = x, s.bounds_volume = x > 0.0'],
    ['Colour', 'attenuationColor', white, 1, 0, 's.attenuation_color = c'],
    ['At distance', 'attenuationDistance', Infinity, 10, 0.05, 's.attenuation_distance = x']],
  KHR_materials_dispersion: [['Dispersion', 'dispersion', 0, 10, 0, 's.dispersion = x']],
  KHR_materials_volume_scatter: [
    ['Colour', 'multiscatterColorFactor', [0, 0, 0], 1, 0, 's.scattering_albedo = gltfmat_single_scattering_albedo(c)']],
  KHR_materials_diffuse_transmission: [
    ['Strength', 'diffuseTransmissionFactor', 0, 1, 0, 's.diffuse_transmission = x'],
    ['Colour', 'diffuseTransmissionColorFactor', white, 1, 0, 's.diffuse_transmission_color = c']],
  KHR_materials_anisotropy: [
    ['Strength', 'anisotropyStrength', 0, 1, 0, 's.anisotropy = x'],
    ['Rotation', 'anisotropyRotation', 0, 3.14, 0, 's.anisotropy_direction = vec2(cos(x), sin(x))']],
  KHR_materials_iridescence: [
    ['Strength', 'iridescenceFactor', 0, 1, 0, 's.iridescence = x'],
    ['IOR', 'iridescenceIor', 1.3, 3, 1, 's.iridescence_ior = x'],
    ['Thickness, nm', 'iridescenceThicknessMaximum', 400, 1200, 0, 's.iridescence_thickness_nm = x']],
  KHR_materials_sheen: [
    ['Colour', 'sheenColorFactor', [0, 0, 0], 1, 0, 's.sheen_color = c'],
    ['Roughness', 'sheenRoughnessFactor', 0, 1, 0, 's.sheen_roughness = x']],
  KHR_materials_clearcoat: [
    ['Strength', 'clearcoatFactor', 0, 1, 0, 's.clearcoat = x'],
    ['Roughness', 'clearcoatRoughnessFactor', 0, 1, 0, 's.clearcoat_roughness = x']],
};
const needs = {
  KHR_materials_volume_scatter: 'KHR_materials_volume',
  KHR_materials_dispersion: 'KHR_materials_volume',
  KHR_materials_volume: 'KHR_materials_transmission',
};
const sliders = Object.entries(groups).flatMap(([group, rows]) =>
  rows.map(([label, key, unset, max, min, glsl]) => ({group, label, key, unset, max, min, glsl})));

const chosen = () => data.materials[element('#materials').selectedIndex];
const toHex = (c) => Math.round(255 * (c > 0.0031308 ? 1.055 * Math.min(c, 1) ** (1 / 2.4) - 0.055 : c * 12.92))
    .toString(16).padStart(2, '0');
const fromHex = (hex, c = parseInt(hex, 16) / 255) =>
  Number((c > 0.04045 ? ((c + 0.055) / 1.055) ** 2.4 : c / 12.92).toPrecision(4));

function stated({group, key, unset}) {
  const {json} = chosen();
  return (group.startsWith('KHR') ? json.extensions : json)?.[group]?.[key] ?? unset;
}

function edit(slider, index) {
  const {json, edits} = chosen();
  const text = slider.input.value;
  const value = text[0] === '#' ? [...text.match(/\w\w/g).map((hex) => fromHex(hex)), ...stated(slider).slice(3)]
                                : Number(text);
  const parent = slider.group.startsWith('KHR') ? json.extensions ??= {} : json;
  for (let group = slider.group; group; group = needs[group]) parent[group] ??= {};
  parent[slider.group][slider.key] = value;
  edits.set([...(value.length ? value.slice(0, 3) : [value, 0, 0]), 1], index * 4);
  show();
}

// A whole file. Its textures are only the empty entries that make their indices valid.
function asFile(material) {
  const used = new Set();
  let textures = 0;
  JSON.stringify(material, (key, value) => {
    if (key === 'extensions') Object.keys(value ?? {}).forEach((name) => used.add(name));
    if (key.endsWith('Texture') && value?.index < 1e6) textures = Math.max(textures, value.index + 1);
    return key === 'extras' ? undefined : value;
  });
  return {
    asset: {version: '2.0'},
    extensionsUsed: used.size > 0 ? [...used] : undefined,
    materials: [material],
    textures: textures > 0 ? Array.from({length: textures}, () => ({})) : undefined,
  };
}

function show() {
  const {json} = chosen();
  for (const slider of sliders) {
    const value = stated(slider);
    slider.input.value = value.length ? '#' + value.slice(0, 3).map(toHex).join('') : Math.min(value, slider.max);
    slider.output.value = value.length ? '' : value === Infinity ? 'clear' : Number(value.toPrecision(3));
  }
  const alone = ['KHR_materials_unlit', 'KHR_materials_pbrSpecularGlossiness'].find((name) => json.extensions?.[name]);
  element('#sliders').disabled = Boolean(alone);
  element('#note').textContent = alone ? `The sliders are off, since their extensions exclude ${alone}.` : '';
  element('#json').value = JSON.stringify(asFile(json), null, 2);
  element('#copy').textContent = 'Copy the glTF JSON';
  redraw();
}

// ---- WebGL 2

const canvas = element('canvas');
const gl = canvas.getContext('webgl2', {antialias: false, alpha: false, preserveDrawingBuffer: true});
const view = {turn: 0, tilt: 0.21};
let redraw = () => {};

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

function startDrawing() {
  const levels = 6;
  uploadTables();
  bakeEnvironment(256, levels);
  const edits = sliders.map(({glsl}, i) => `c = edits[${i}].rgb; x = c.r; if (edits[${i}].a > 0.0) ${glsl};`);
  const uniform = useProgram(`${data.ball} uniform vec4 edits[${edits.length}];
      void apply_sliders(inout gltfmat_Surface s) { vec3 c; float x; ${edits.join('\n')} }`, 'pixel(film)');
  gl.uniform1i(uniform('environment_map'), 1);
  gl.uniform1f(uniform('roughest_level'), levels - 1);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer());
  gl.viewport(0, 0, canvas.width, canvas.height);

  let frame = 0;
  redraw = () => frame ||= requestAnimationFrame(() => {
    frame = 0;
    const across = 6.14 * Math.cos(view.tilt);
    gl.uniform3f(uniform('eye'), across * Math.sin(view.turn), 6.14 * Math.sin(view.tilt), across * Math.cos(view.turn));
    gl.uniform4fv(uniform('edits'), chosen().edits);
    gl.bufferData(gl.UNIFORM_BUFFER, new Uint32Array(chosen().compiled), gl.DYNAMIC_DRAW);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  });
}

// ---- The page

function turnView(right, down) {
  view.turn = Math.max(-1.9, Math.min(1.9, view.turn - right));  // never into the light box
  view.tilt = Math.max(-0.1, Math.min(1.4, view.tilt + down));
  redraw();
}

data.materials.forEach((material, i) => {
  material.edits = new Float32Array(sliders.length * 4);
  element('#materials').add(new Option(material.json.name || `#${i}`));
});
element('#materials').selectedIndex = data.opening;
const boxes = {};
sliders.forEach((slider, i) => {
  const {group, key, unset, min, max} = slider;
  boxes[group] ??= element('#sliders').appendChild(make('fieldset'));
  if (!boxes[group].firstChild) boxes[group].append(make('legend', {textContent: group}));
  slider.input = make('input', unset.length ? {type: 'color'} : {type: 'range', min, max, step: max > 100 ? 1 : 0.01});
  Object.assign(slider.input, {name: key, oninput: () => edit(slider, i)});
  slider.output = make('output');
  boxes[group].appendChild(make('label')).append(slider.label, slider.input, slider.output);
});
element('#materials').onchange = show;
element('#copy').onclick = async () => {
  element('#json').select();
  const copied = await navigator.clipboard?.writeText(element('#json').value).then(() => true, () => false);
  element('#copy').textContent = copied ? 'Copied' : 'The text is selected: copy it with the keyboard';
};
canvas.onpointerdown = (event) => canvas.setPointerCapture(event.pointerId);
canvas.onpointermove = (event) => event.buttons && turnView(event.movementX / 150, event.movementY / 150);
canvas.onkeydown = ({key}) => {
  const step = {ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1]}[key];
  if (step) turnView(...step);
  return !step;
};
canvas.addEventListener('webglcontextlost', () => {
  element('#problem').textContent = 'The browser took WebGL away. Copy the JSON, and reload the page.';
});

try {
  if (gl) startDrawing();
  else element('#problem').textContent = 'This page needs WebGL 2, which this browser lacks or has switched off.';
} catch (error) {
  element('#problem').textContent = `This browser's WebGL 2 cannot run the shader:\n${error.message}`;
}
show();
