// Drives the page of `gltfmat view` in headless Chromium, with the npm package playwright-core.
//   node page_test.cjs GLTFMAT CHROMIUM FOLDER
// It leaves the pages and a screenshot of each swatch in FOLDER.
'use strict';
const assert = require('node:assert/strict');
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const {pathToFileURL} = require('node:url');
const {bytesOf, inChromium} = require('./chromium.cjs');

const [gltfmat, executablePath, folder] = process.argv.slice(2);
const swatches = path.join(__dirname, '../../examples/data/swatches.gltf');
const run = (...words) => execFileSync(gltfmat, words, {encoding: 'utf8', stdio: 'pipe'});
const saved = (name, text) => (fs.writeFileSync(path.join(folder, name), text), path.join(folder, name));
const savedMaterials = (name, materials) => saved(name, JSON.stringify({asset: {version: '2.0'}, materials}));

/** Runs `check` on the page for a file. Any console error or request fails it. */
async function onPage(name, viewArguments, flags, check) {
  const html = path.join(folder, `${name}.html`);
  run('view', ...viewArguments, '-o', html);
  await inChromium(executablePath, flags, {width: 1280, height: 860}, async (page, problems) => {
    page.on('request', (request) => request.isNavigationRequest() || problems.push(request.url()));
    await page.goto(pathToFileURL(html).href);
    await check(page);
  });
  console.log(`ok: ${name}`);
}

const picture = (page) => page.evaluate(async () => {
  await new Promise(requestAnimationFrame);
  const canvas = document.querySelector('canvas');
  const code = canvas.getContext('webgl2').getError();
  if (code) throw new Error(`WebGL error ${code}`);
  return canvas.toDataURL();
});
const png = (url) => Buffer.from(url.split(',')[1], 'base64');
const slider = (page, key) => page.locator(`input[name=${key}]`);

/** The copied file, which must read back without a word. */
async function copied(page) {
  await page.click('#copy');
  await page.getByText('Copied', {exact: true}).waitFor();
  const file = saved('copied.gltf', await page.evaluate(() => navigator.clipboard.readText()));
  const {materials, diagnostics} = JSON.parse(run('inspect', file, '--json', '--strict'));
  assert.deepEqual(diagnostics, []);
  return {file, material: materials[0]};
}

async function checkSwatches(page, model) {
  assert.equal(await page.textContent('#problem'), '');
  assert.match(await page.textContent('h1'), /gltfmat/);
  assert.equal(await page.inputValue('#materials'), 'Car paint');
  const names = await page.locator('#materials option').allTextContents();
  assert.deepEqual(names, JSON.parse(fs.readFileSync(swatches)).materials.map(({name}) => name));
  const pictures = new Set();
  for (const [index, name] of names.entries()) {
    await page.selectOption('#materials', {index});
    const url = await picture(page);
    pictures.add(url);
    saved(`${model}-${String(index).padStart(2, '0')}.png`, png(url));
    assert.equal((await copied(page)).material.name, name);
  }
  assert.equal(pictures.size, names.length);
  await page.screenshot({path: path.join(folder, `${model}.png`)});
}

/** In an order in which each has something to act on. */
const moves = Object.entries({
  metallicFactor: '0', baseColorFactor: '#e0c0a0', roughnessFactor: '0.2', ior: '1.8', specularFactor: '0.7',
  specularColorFactor: '#80ffff', diffuseTransmissionFactor: '0.5', diffuseTransmissionColorFactor: '#ff4000',
  transmissionFactor: '0.7', thicknessFactor: '1.5', attenuationColor: '#40ff80', attenuationDistance: '3',
  dispersion: '8', multiscatterColorFactor: '#c0c0ff',
  anisotropyStrength: '0.6', anisotropyRotation: '1', iridescenceFactor: '1', iridescenceIor: '1.5',
  iridescenceThicknessMaximum: '300', sheenColorFactor: '#4040ff', sheenRoughnessFactor: '0.5',
  clearcoatFactor: '1', clearcoatRoughnessFactor: '0.3'});

/** Gives the picture after all moves, and the file that is copied then. */
async function checkSliders(page) {
  assert.equal(await page.locator('#sliders input').count(), moves.length);
  let before = await picture(page);
  for (const [key, value] of moves) {
    await slider(page, key).fill(value);
    const after = await picture(page);
    // An attenuation colour does nothing until there is a distance.
    assert.equal(after !== before, key !== 'attenuationColor', `${key} and the picture`);
    before = after;
  }
  const {file, material} = await copied(page);
  assert.equal(material.extensions.KHR_materials_ior.ior, 1.8);
  assert.equal(material.extensions.KHR_materials_dispersion.dispersion, 8);

  const box = await page.locator('canvas').boundingBox();
  await page.mouse.move(box.x + 100, box.y + 100);
  await page.mouse.down();
  await page.mouse.move(box.x + 160, box.y + 120, {steps: 2});
  await page.mouse.up();
  assert.ok(await picture(page) !== before, 'dragging turns the view');
  return {url: before, file};
}

/** The largest difference in any channel, from 0 to 255. */
async function difference(page, urls) {
  const [a, b] = await Promise.all(urls.map((url) => bytesOf(page, url)));
  return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
}

/** An unlit ball with a red of 0.5 before the grey studio: red less green tells how much of a pixel it covers. */
async function checkOutline(page) {
  const bytes = await bytesOf(page, await picture(page));
  const linear = (byte) => byte > 10 ? ((byte / 255 + 0.055) / 1.055) ** 2.4 : byte / 255 / 12.92;
  const size = Math.sqrt(bytes.length / 4);
  const radius = size / 2 * Math.tan(Math.asin(1 / 6.14)) / 0.215;  // in pixels, from the eye's distance and the lens
  let worst = 0;
  for (let i = 0; i < size * size; ++i) {
    const from = Math.hypot(i % size + 0.5 - size / 2, Math.floor(i / size) + 0.5 - size / 2);
    const covered = Math.min(Math.max(radius - from + 0.5, 0), 1);
    worst = Math.max(worst, Math.abs(2 * (linear(bytes[4 * i]) - linear(bytes[4 * i + 1])) - covered));
  }
  assert.ok(worst < 0.05, `a pixel's coverage is ${worst} off`);
}

async function main() {
  fs.mkdirSync(folder, {recursive: true});
  const onSwatches = (model) => onPage(model, [swatches, '--model', model], [], (page) => checkSwatches(page, model));
  await onSwatches('spec');

  const names = ['</script><script>throw 1</script>', '<!-- <img src=x onerror="throw 2">', 'Verre dépoli \u2028 "a" \\'];
  const file = savedMaterials('names.gltf', names.map((name) => ({name})));
  let edited;
  await onPage('sliders', [file], [], async (page) => {
    assert.deepEqual(await page.locator('#materials option').allTextContents(), names);
    edited = await checkSliders(page);
  });
  await onPage('copied', [edited.file], [], async (page) => {
    assert.ok(await difference(page, [edited.url, await picture(page)]) <= 1, 'the copied file draws what the sliders did');
  });
  const red = {baseColorFactor: [0.5, 0, 0, 1], metallicFactor: 0};
  const plain = savedMaterials('plain.gltf', [
    {name: 'Unlit', pbrMetallicRoughness: red, extensions: {KHR_materials_unlit: {}}},
    {name: 'Clear', pbrMetallicRoughness: {metallicFactor: 0}, extensions: {KHR_materials_transmission: {transmissionFactor: 1}}},
    {name: 'Hidden', pbrMetallicRoughness: {baseColorFactor: [1, 0, 0, 0]}, alphaMode: 'MASK'},
    {name: 'Red', pbrMetallicRoughness: red},
    {name: 'White'}]);
  await onPage('outline', [plain], [], async (page) => {
    assert.equal(await page.inputValue('#materials'), 'Red');
    await page.selectOption('#materials', 'Unlit');
    await checkOutline(page);
  });
  await onPage('without-webgl', [swatches], ['--disable-webgl2'], async (page) => {
    assert.match(await page.textContent('#problem'), /needs WebGL 2/);
  });
  await onSwatches('physical');
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
