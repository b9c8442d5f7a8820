// A glTF file of ten squares, with what the sample scenes lack: each way to get a normal and a
// tangent, a second UV set, vertex colours, the default material, and the layers.
'use strict';
const file = {asset: {version: '2.0'}, scenes: [{nodes: []}], nodes: [], meshes: [], materials: [],
              accessors: [], bufferViews: [], buffers: []};
const add = (list, item) => file[list].push(item) - 1;
const uri = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;

/** An accessor of `at(x, y)`, for the corners of two triangles that face +Z. */
function accessor(at) {
  const rows = [[0, 0], [1, 0], [1, 1], [0, 0], [1, 1], [0, 1]].map((corner) => at(...corner));
  const {buffer, byteLength} = new Float32Array(rows.flat());
  const bufferView = add('bufferViews', {
    buffer: add('buffers', {uri: uri('application/octet-stream', buffer), byteLength}), byteLength});
  const [min, max] = [Math.min, Math.max].map((pick) => rows[0].map((_, i) => pick(...rows.map((row) => row[i]))));
  return add('accessors', {bufferView, componentType: 5126, count: 6, type: `VEC${rows[0].length}`, min, max});
}

/** A BMP of two texels side by side, each 0xRRGGBB. */
function image(left, right) {
  const bytes = Buffer.alloc(62, 0);
  bytes.write('BM');
  // By offset: the file's size, where the texels start, the header's size, width, height, planes, bits.
  for (const [at, value] of [[2, 62], [10, 54], [14, 40], [18, 2], [22, 1], [26, 1], [28, 24], [54, left], [57, right]])
    bytes.writeUInt32LE(value, at);
  return {uri: uri('image/bmp', bytes)};
}
file.images = [image(0xC0A8E8, 0x50B0E8), image(0xE06020, 0x2080E0)];
file.textures = [{source: 0}, {source: 1}];

const POSITION = accessor((x, y) => [x - 0.5, y - 0.5, 0]);
const TEXCOORD_0 = accessor((x, y) => [x, 1 - y]);
const smooth = {POSITION, TEXCOORD_0, NORMAL: accessor((x) => [0.56 * (x - 0.5), 0, 0.96])};
const turned = {...smooth, TEXCOORD_1: accessor((x, y) => [y, 1 - x])};
const normalTexture = {index: 0};
const mirror = {pbrMetallicRoughness: {roughnessFactor: 0.1}, normalTexture};
const matte = {metallicFactor: 0, baseColorTexture: {index: 1}};
const volume = {thicknessFactor: 0.3, attenuationDistance: 0.4, attenuationColor: [0.9, 0.4, 0.2]};

[
  [smooth, mirror],
  [{...smooth, TANGENT: accessor(() => [0, 1, 0, 1])}, mirror, {scale: [-1, 1, 1]}],
  [turned, {...mirror, normalTexture: {index: 0, texCoord: 1}}],
  [{POSITION, TEXCOORD_0}, {...mirror, doubleSided: true}, {rotation: [0, 0.96, 0, 0.28]}],
  [{...smooth, COLOR_0: accessor((x, y) => [x, y, 0.5])}],
  [turned, {pbrMetallicRoughness: {...matte, baseColorTexture: {index: 1, texCoord: 1, extensions: {
    KHR_texture_transform: {offset: [0.25, 0], scale: [0.5, 1]}}}}, occlusionTexture: {index: 1}}],
  [smooth, {pbrMetallicRoughness: matte, extensions: {
    KHR_materials_sheen: {sheenColorFactor: [0, 1, 0], sheenRoughnessFactor: 0.7},
    KHR_materials_clearcoat: {clearcoatFactor: 1, clearcoatNormalTexture: normalTexture}}}],
  [smooth, {pbrMetallicRoughness: {metallicFactor: 0}, extensions: {
    KHR_materials_diffuse_transmission: {diffuseTransmissionFactor: 0.6}, KHR_materials_volume: volume}},
   {scale: [0.9, 0.9, 0.9]}],
  [smooth, {pbrMetallicRoughness: {metallicFactor: 0, roughnessFactor: 0}, extensions: {
    KHR_materials_transmission: {transmissionFactor: 1}, KHR_materials_dispersion: {dispersion: 30},
    KHR_materials_volume: {...volume, thicknessFactor: 1, attenuationDistance: 2}}}],
  [smooth, {pbrMetallicRoughness: matte}, {translation: [1.3, -1.4, -0.5], scale: [1.5, 1.5, 1.5]}],  // behind the last
].forEach(([attributes, material, transform], i) => {
  const mesh = add('meshes', {primitives: [{attributes, material: material && add('materials', material)}]});
  const translation = [1.1 * (i % 3 - 1), 1.1 * (1 - Math.floor(i / 3)), 0];
  file.scenes[0].nodes.push(add('nodes', {mesh, translation, ...transform}));
});
file.extensionsUsed = [...new Set(JSON.stringify(file.materials).match(/KHR_\w+/g))];
module.exports = file;
