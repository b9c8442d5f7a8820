// The glTF properties that the page edits, and how they stand in a material's JSON.
/* exported floatMax, properties, stated, setStated, parsed, asFile */
'use strict';

const floatMin = 2 ** -126;
const floatMax = 3.4028234663852886e38;

// What glTF allows.
const fraction = {allows: (x) => x >= 0 && x <= 1, words: 'from 0 to 1'};
const fromZero = {allows: (x) => x >= 0, words: 'of 0 or more'};
const fromOne = {allows: (x) => x >= 1, words: 'of 1 or more'};
const index = {allows: (x) => x >= 1 || x === 0, words: 'of 1 or more, or 0'};
const distance = {allows: (x) => x > 0, words: 'above 0, or "clear"'};
const angle = {allows: (x) => !Number.isNaN(x), words: 'of radians'};

// Each is [label, key, default, GLSL, options]. The GLSL sets the Surface s from the value x, or from
// the colour c. Unless the options say otherwise, a value is a fraction and its slider runs from 0 to 1.
// `forShader` gives the numbers in c, where the library does more to a value than round it to a float.
const white = [1, 1, 1];
const black = [0, 0, 0];
const groups = {
  pbrMetallicRoughness: [
    ['Base colour', 'baseColorFactor', [1, 1, 1, 1], 's.base_color = c'],
    ['Metallic', 'metallicFactor', 1, 's.metallic = x'],
    ['Roughness', 'roughnessFactor', 1, 's.roughness = x']],
  KHR_materials_ior: [['IOR', 'ior', 1.5, 's.ior = x', {range: index, min: 1, max: 3}]],
  KHR_materials_specular: [
    ['Specular', 'specularFactor', 1, 's.specular = x'],
    ['Colour', 'specularColorFactor', white, 's.specular_color = c', {range: fromZero}]],
  KHR_materials_transmission: [['Transmission', 'transmissionFactor', 0, 's.transmission = x']],
  KHR_materials_volume: [
    ['Thickness', 'thicknessFactor', 0, 's.thickness = x, s.bounds_volume = c.y > 0.0',
     {range: fromZero, max: 4, forShader: (x) => [x, Number(x > 0)]}],
    ['Colour', 'attenuationColor', white, 's.attenuation_color = c'],
    ['At distance', 'attenuationDistance', Infinity, 's.attenuation_distance = x',
     {range: distance, min: 0.05, max: 10, forShader: (x) => [Math.min(Math.max(x, floatMin), floatMax)]}]],
  KHR_materials_dispersion: [['Dispersion', 'dispersion', 0, 's.dispersion = x', {range: fromZero, max: 10}]],
  KHR_materials_volume_scatter: [
    ['Colour', 'multiscatterColorFactor', black, 's.scattering_albedo = gltfmat_single_scattering_albedo(c)']],
  KHR_materials_diffuse_transmission: [
    ['Strength', 'diffuseTransmissionFactor', 0, 's.diffuse_transmission = x'],
    ['Colour', 'diffuseTransmissionColorFactor', white, 's.diffuse_transmission_color = c']],
  KHR_materials_anisotropy: [
    ['Strength', 'anisotropyStrength', 0, 's.anisotropy = x'],
    ['Rotation', 'anisotropyRotation', 0, 's.anisotropy_direction = c.xy',
     {range: angle, max: 3.14, forShader: (x) => [Math.cos(x), Math.sin(x)]}]],
  KHR_materials_iridescence: [
    ['Strength', 'iridescenceFactor', 0, 's.iridescence = x'],
    ['IOR', 'iridescenceIor', 1.3, 's.iridescence_ior = x', {range: fromOne, min: 1, max: 3}],
    ['Thickness, nm', 'iridescenceThicknessMaximum', 400, 's.iridescence_thickness_nm = x',
     {range: fromZero, max: 1200, step: 1}]],
  KHR_materials_sheen: [
    ['Colour', 'sheenColorFactor', black, 's.sheen_color = c'],
    ['Roughness', 'sheenRoughnessFactor', 0, 's.sheen_roughness = x']],
  KHR_materials_clearcoat: [
    ['Strength', 'clearcoatFactor', 0, 's.clearcoat = x'],
    ['Roughness', 'clearcoatRoughnessFactor', 0, 's.clearcoat_roughness = x']],
};
const needs = {
  KHR_materials_volume_scatter: 'KHR_materials_volume',
  KHR_materials_dispersion: 'KHR_materials_volume',
  KHR_materials_volume: 'KHR_materials_transmission',
};
const properties = Object.entries(groups).flatMap(([group, rows]) => rows.map(([label, key, unset, glsl, options]) =>
  ({group, label, key, unset, glsl, isColour: Array.isArray(unset), range: fraction, min: 0, max: 1, step: 0.01, ...options})));

const inFull = (json, {group, key, unset}) => (group.startsWith('KHR') ? json.extensions : json)?.[group]?.[key] ?? unset;

// A number, or a colour without its alpha.
const stated = (json, property) => property.isColour ? inFull(json, property).slice(0, 3) : inFull(json, property);

function setStated(json, property, value) {
  const {group, key, isColour} = property;
  const parent = group.startsWith('KHR') ? json.extensions ??= {} : json;
  for (let needed = group; needed; needed = needs[needed]) parent[needed] ??= {};
  parent[group][key] = isColour ? [...value, ...inFull(json, property).slice(3)] : value;
  if (value === Infinity) delete parent[group][key];
}

// Gives {value} for typed text, or {error}.
function parsed(text, {isColour, range}) {
  if (range === distance && /^\s*(clear|inf|infinity|)\s*$/i.test(text)) return {value: Infinity};
  const numbers = (text.match(/[^\s,[\]]+/g) ?? []).map(Number);
  if (numbers.length !== (isColour ? 3 : 1) || !numbers.every(range.allows)) {
    return {error: `Refused: type ${isColour ? '3 numbers' : 'a number'} ${range.words}.`};
  }
  if (numbers.some((x) => Math.abs(x) > floatMax)) return {error: 'Refused: a 32-bit float ends at 3.4e38.'};
  return {value: isColour ? numbers : numbers[0]};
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
