// Holds what the page says of controls with no effect against the pixels that it draws.
'use strict';
const assert = require('node:assert/strict');

// For each control: two ordinary values, and then those that can switch something off.
const values = {
  baseColorFactor: ['0.8 0.6 0.4', '0.2 0.4 0.9', '0 0 0'],
  metallicFactor: ['0.2', '0.6', '0', '1'],
  roughnessFactor: ['0.3', '0.6', '1'],
  ior: ['1.5', '2.2', '1', '0'],
  specularFactor: ['0.9', '0.3', '0'],
  specularColorFactor: ['1 0.8 0.6', '0.3 2 4'],
  transmissionFactor: ['0.6', '0.2', '0', '1'],
  thicknessFactor: ['1.5', '0.4', '0'],
  attenuationColor: ['0.4 0.8 0.6', '0.9 0.2 0.1', '1 1 1'],
  attenuationDistance: ['2', '0.5', 'clear'],
  dispersion: ['1', '10'],
  multiscatterColorFactor: ['0.2 0.2 0.2', '0.9 0.9 0.9'],
  diffuseTransmissionFactor: ['0.5', '0.1', '0', '1'],
  diffuseTransmissionColorFactor: ['0.9 0.6 0.3', '0.1 0.2 0.9', '0 0 0'],
  anisotropyStrength: ['0.8', '0.3', '0'],
  anisotropyRotation: ['0.3', '1.5'],
  iridescenceFactor: ['0.7', '0.2', '0'],
  iridescenceIor: ['1.3', '2.4'],
  iridescenceThicknessMaximum: ['300', '450'],
  sheenColorFactor: ['0.2 0.1 0.3', '0.6 0.6 0.1', '0 0 0'],
  sheenRoughnessFactor: ['0.4', '0.9'],
  clearcoatFactor: ['0.5', '1', '0'],
  clearcoatRoughnessFactor: ['0.1', '0.6'],
};

/** Runs in the page. For each control: its note, and the most that its other value changes a byte. */
async function effects([values, state, all]) {
  const type = (key, text) =>
    Object.assign(document.getElementById(`${key}-typed`), {value: text}).dispatchEvent(new Event('change'));
  const pixels = async () => {
    await new Promise(requestAnimationFrame);
    const canvas = document.querySelector('canvas');
    const gl = canvas.getContext('webgl2');
    const bytes = new Uint8Array(4 * canvas.width * canvas.height);
    gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return bytes;
  };
  for (const key in values) type(key, state[key] ?? values[key][0]);
  const before = await pixels();
  const found = [];
  for (const key in values) {
    const note = document.getElementById(`${key}-note`).textContent;
    if (!note && !all) continue;
    type(key, values[key][1]);
    found.push({key, note, change: (await pixels()).reduce((most, x, i) => Math.max(most, Math.abs(x - before[i])), 0)});
    type(key, state[key] ?? values[key][0]);
  }
  return found;
}

async function checkNotes(page) {
  const switches = Object.entries(values).flatMap(([key, list]) => list.slice(2).map((text) => ({[key]: text})));
  const opaque = {metallicFactor: '0', transmissionFactor: '0', diffuseTransmissionFactor: '0'};
  const bare = {specularFactor: '0', iridescenceFactor: '0'};
  const plain = [
    {}, ...switches, opaque, {...opaque, ...bare}, {...bare, thicknessFactor: '0'},
    {...opaque, diffuseTransmissionFactor: '1'}, {transmissionFactor: '0', attenuationDistance: 'clear'},
    {transmissionFactor: '0', diffuseTransmissionColorFactor: '0 0 0'}, {baseColorFactor: '0 0 0', transmissionFactor: '1'}];
  let seed = 1;
  const random = () => (seed = seed * 16807 % 2147483647) / 2147483647;
  const mixed = Array.from({length: 30}, () => Object.assign({}, ...switches.filter(() => random() < 0.3)));

  const faults = [];
  for (const state of [...plain, ...mixed]) {
    // A note must always be true. In the plain cases, none may be missing either.
    for (const {key, note, change} of await page.evaluate(effects, [values, state, plain.includes(state)])) {
      // Black glass may reflect otherwise. That it passes no light shows in the volume's other controls.
      if (/passes no light/.test(note) && ['transmissionFactor', 'thicknessFactor'].includes(key)) continue;
      if (note ? change > 1 : change === 0) faults.push(`${key} changes ${change} and says "${note}" at ${JSON.stringify(state)}`);
    }
  }
  assert.deepEqual(faults, []);
}

module.exports = {checkNotes};
