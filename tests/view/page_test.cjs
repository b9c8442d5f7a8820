// Drives the page of `gltfmat view` in headless Chromium, with the npm package playwright-core.
//   node page_test.cjs GLTFMAT CHROMIUM FOLDER
// It leaves the pages and a screenshot of each swatch and each layout in FOLDER.
'use strict';
const assert = require('node:assert/strict');
const {execFileSync, spawnSync} = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const {pathToFileURL} = require('node:url');
const {bytesOf, inChromium} = require('./chromium.cjs');
const {checkNotes} = require('./notes.cjs');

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
const field = (page, key) => page.locator(`#${key}-typed`);
const noteOf = (page, key) => page.textContent(`#${key}-note`);
const shown = async (page) => JSON.parse(await page.inputValue('#json')).materials[0];
async function type(page, key, text) {
  await field(page, key).fill(text);
  await field(page, key).press('Enter');
}

/** Software rendering is slow, and most checks need few pixels. */
const shrink = (page) => page.evaluate(() => {
  Object.assign(document.querySelector('canvas'), {width: 64, height: 64});
  document.querySelector('#materials').dispatchEvent(new Event('change'));
});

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
  assert.equal(await page.locator('#controls input[name]').count(), moves.length);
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

/** A browser refills inputs on Back, and tells no script. */
async function checkBack(page) {
  const state = async () => [await page.$$eval('input, select, textarea', (all) => all.map(({value}) => value)), await picture(page)];
  await page.selectOption('#materials', 'Red plastic');
  await slider(page, 'roughnessFactor').fill('0.77');
  await type(page, 'ior', '2');
  await page.goto('about:blank');
  await page.goBack();
  const returned = await state();
  assert.equal((await copied(page)).material.name, await page.inputValue('#materials'));
  await page.dispatchEvent('#materials', 'change');
  assert.deepEqual(returned, await state(), 'the inputs, the JSON and the ball are those of the material in the list');
}

async function checkLayouts(page) {
  for (const [width, height] of [[375, 667], [667, 375], [800, 600], [1280, 860]]) {
    await page.setViewportSize({width, height});
    await field(page, 'clearcoatRoughnessFactor').focus();
    await page.screenshot({path: path.join(folder, `width-${width}.png`)});
    // Going up by keyboard is what could put an input under the ball.
    for (let i = 0; i < 2 * moves.length; ++i, await page.keyboard.press('Shift+Tab')) {
      assert.deepEqual(await page.evaluate(() => {
        const inSight = (element) => {
          const {x, top, bottom, width} = element.getBoundingClientRect();
          return [top + 2, bottom - 2].every((y) => document.elementFromPoint(x + width / 2, y) === element);
        };
        const input = document.activeElement;
        return [input.tagName, inSight(input), inSight(document.querySelector('canvas')), document.documentElement.scrollWidth];
      }), ['INPUT', true, true, width], `input ${i} from the end, at a width of ${width}`);
    }
  }
}

const unusual = [
  {name: 'Glass', pbrMetallicRoughness: {metallicFactor: 0, roughnessFactor: 0}, extensions: {
    KHR_materials_transmission: {transmissionFactor: 1},
    KHR_materials_volume: {thicknessFactor: 50, attenuationColor: [0.123456, 0.5, 0.9]}}},
  {name: 'Glass ', pbrMetallicRoughness: {baseColorFactor: [0.02, 0.02, 0.02, 0.5], metallicFactor: 0}, extensions: {
    KHR_materials_specular: {specularColorFactor: [0.5, 3, 6]},
    KHR_materials_anisotropy: {anisotropyStrength: 1, anisotropyRotation: -2}}},
  {extensions: {KHR_materials_pbrSpecularGlossiness: {specularFactor: [0.1, 0.2, 0.3]}}},
  {name: '#2'}];

/** Values that no slider or picker covers. Gives a picture, and the file that is copied with it. */
async function checkUnusualValues(page) {
  assert.deepEqual(await page.locator('#materials option').allTextContents(), ['#0 Glass', '#1 Glass', '#2', '#3 #2']);
  const extension = async (name) => (await shown(page)).extensions[`KHR_materials_${name}`];
  const stepGreen = async (key) => {
    const hex = await slider(page, key).inputValue();
    await slider(page, key).fill('#' + (parseInt(hex.slice(1), 16) - 0x100).toString(16).padStart(6, '0'));
  };

  await page.selectOption('#materials', {index: 1});
  await stepGreen('specularColorFactor');
  const [red, green, blue] = (await extension('specular')).specularColorFactor;
  assert.ok(red === 0.5 && green > 2.9 && green < 3 && blue === 6, `one step gave ${[red, green, blue]}`);
  await slider(page, 'anisotropyRotation').press('ArrowRight');
  assert.equal((await extension('anisotropy')).anisotropyRotation, -1.99);
  await type(page, 'baseColorFactor', '[0.1, 0.2 0.3]');
  const edited = await shown(page);
  assert.deepEqual(edited.pbrMetallicRoughness.baseColorFactor, [0.1, 0.2, 0.3, 0.5]);

  await page.selectOption('#materials', {index: 0});
  const [json, clear] = [await shown(page), await picture(page)];
  await type(page, 'attenuationDistance', '20');
  assert.ok(await picture(page) !== clear);
  await type(page, 'attenuationDistance', 'clear');
  assert.deepEqual([await shown(page), await picture(page)], [json, clear]);
  for (const [key, thickness] of [['ArrowLeft', 49.99], ['Home', 0], ['End', 50], ['ArrowLeft', 49.99]]) {
    await slider(page, 'thicknessFactor').press(key);
    assert.equal((await extension('volume')).thicknessFactor, thickness);
  }
  await stepGreen('attenuationColor');
  assert.equal((await extension('volume')).attenuationColor[0], 0.123456);
  await type(page, 'ior', '0');
  assert.equal((await extension('ior')).ior, 0);
  await page.click('#reset');
  assert.deepEqual([await shown(page), await picture(page)], [json, clear]);
  await page.selectOption('#materials', {index: 1});
  assert.deepEqual(await shown(page), edited, 'a reset leaves the other materials alone');

  await page.selectOption('#materials', {index: 2});
  assert.equal(await field(page, 'ior').inputValue(), '0');  // as specular-glossiness converts
  await page.selectOption('#materials', {index: 3});
  for (const [key, text] of Object.entries({
    metallicFactor: '0', roughnessFactor: '0.3', ior: '4', specularColorFactor: '0.5 1 2', transmissionFactor: '1',
    thicknessFactor: '1e-60', attenuationColor: '1 0.5 0.5', attenuationDistance: '1e-60', anisotropyStrength: '1',
    anisotropyRotation: '-1e9'})) await type(page, key, text);
  return {url: await picture(page), file: (await copied(page)).file};
}

/** The page takes just the values that the library's reader takes, and a refusal changes nothing. */
async function checkTyping(page) {
  const groups = await page.$$eval('input[name]', (all) =>
    all.map((input) => [input.closest('fieldset').firstChild.textContent, input.name, input.type === 'color']));
  const cases = groups.flatMap(([group, key, isColour]) => [-1, 0, 0.5, 1, 7, 1e39].map((x) => {
    const value = isColour ? [0.5, x, 0.5] : x;
    const object = {[group]: {[key]: key === 'baseColorFactor' ? [...value, 1] : value}};
    return {key, text: String(value), material: group.startsWith('KHR') ? {extensions: object} : object};
  }));
  const file = savedMaterials('typed.gltf', cases.map(({material}) => material));
  const {diagnostics} = JSON.parse(spawnSync(gltfmat, ['inspect', file, '--json'], {encoding: 'utf8', maxBuffer: 1e8}).stdout);
  for (const [i, {key, text}] of cases.entries()) {
    const isWrong = diagnostics.some(({pointer}) => pointer.startsWith(`/materials/${i}/`) && pointer.split('/').includes(key));
    await type(page, key, text);
    assert.equal(/^Refused/.test(await noteOf(page, key)), isWrong, `${key} of ${text}`);
  }

  await page.click('#reset');
  const before = [await shown(page), await picture(page)];
  for (const [key, text, message] of [
    ['metallicFactor', '', /a number from 0 to 1/], ['metallicFactor', '0,5', /a number/], ['ior', '0.5', /1 or more, or 0/],
    ['anisotropyRotation', '90deg', /radians/], ['dispersion', 'Infinity', /float/], ['sheenColorFactor', '1 1', /3 numbers/]]) {
    await type(page, key, text);
    assert.match(await noteOf(page, key), message);
    assert.equal(await field(page, key).getAttribute('aria-invalid'), 'true');
    assert.deepEqual([await shown(page), await picture(page)], before);
  }
}

async function main() {
  fs.mkdirSync(folder, {recursive: true});
  const onSwatches = (model) => onPage(model, [swatches, '--model', model], [], async (page) => {
    await checkSwatches(page, model);
    await shrink(page);
    await checkNotes(page);
  });
  await onSwatches('spec');
  await onPage('back', [swatches], [], async (page) => {
    await checkBack(page);
    await checkLayouts(page);
  });

  let typed;
  await onPage('unusual', [savedMaterials('unusual.gltf', unusual)], [], async (page) => {
    await shrink(page);
    await checkTyping(page);
    typed = await checkUnusualValues(page);
  });
  await onPage('copied-unusual', [typed.file], [], async (page) => {
    await shrink(page);
    assert.ok(await difference(page, [typed.url, await picture(page)]) <= 1, 'the copied file draws what was typed');
  });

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
    assert.deepEqual(await page.$$eval('input[name]:enabled', (all) => all.map(({name}) => name)), ['baseColorFactor']);
    await page.selectOption('#materials', 'Hidden');
    assert.match(await page.textContent('#note'), /alpha of 0 in MASK mode hides/);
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
