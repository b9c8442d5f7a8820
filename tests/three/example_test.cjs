// Runs examples/three in headless Chromium, and holds its pixels against those of expected.cpp.
//   node example_test.cjs GLTFMAT EXPECTED CHROMIUM FOLDER [SCENE...]
// FOLDER has the example, its node_modules, spec.glsl and tables.bin. It gets a screenshot of each
// scene with our shader, and one with three.js's own materials.
'use strict';
const assert = require('node:assert/strict');
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const {bytesOf, inChromium} = require('../view/chromium.cjs');

const [gltfmat, expected, executablePath, folder, ...scenes] = process.argv.slice(2);
const size = {width: 800, height: 600};

/** Stands in for the room. Its radiance is that of `sky` in expected.cpp. */
const sky = `import * as THREE from 'three';
  export class RoomEnvironment extends THREE.Mesh {
    constructor() {
      super(new THREE.BoxGeometry(), new THREE.ShaderMaterial({
        side: THREE.BackSide,
        vertexShader: 'out vec3 d; void main() { d = position; gl_Position = projectionMatrix * viewMatrix * vec4(d, 1); }',
        fragmentShader: 'in vec3 d; void main() { gl_FragColor = vec4(0.5 + 0.4 * normalize(d), 1); }'}));
    }
  }`;

/** Answers the page's requests from FOLDER. `replaced` has the text of some files, by name. */
const onExample = (replaced, check) => inChromium(executablePath, [], size, async (page) => {
  await page.route('**/*', (route) => {
    const file = path.join(folder, new URL(route.request().url()).pathname);
    const body = replaced[path.basename(file)];
    return route.fulfill(body ? {body, contentType: 'text/javascript'} : {path: file});
  });
  await page.goto('http://localhost/index.html');
  await page.waitForFunction(() => document.querySelector('canvas') || document.body.innerText);
  await check(page);
});

/** The page as it opens must be near to what three.js's own materials give. */
async function checkScreenshots(page, name) {
  const shot = async (suffix) => {
    const png = await page.screenshot({path: path.join(folder, `${name}${suffix}.png`)});
    return bytesOf(page, `data:image/png;base64,${png.toString('base64')}`);
  };
  assert.equal(await page.innerText('body'), '');
  const ours = await shot('');
  await page.evaluate(async () => {
    const {renderer, scene, camera} = await import('./main.js');
    const {GLTFLoader} = await import('three/examples/jsm/loaders/GLTFLoader.js');
    scene.clear().add((await new GLTFLoader().loadAsync('scene.glb')).scene).environment = scene.background;
    renderer.render(scene, camera);
  });
  const mean = (await shot('-three')).reduce((sum, byte, i) => sum + Math.abs(byte - ours[i]), 0) / ours.length;
  console.log(`${name}: a mean of ${mean.toFixed(2)} of 255 from three.js's own materials`);
  assert.ok(mean < 8);  // three.js adds multiple scattering, and lacks diffuse transmission
}

async function checkPixels(page, name) {
  const {url, view} = await page.evaluate(async () => {
    const {renderer, scene, camera, draw} = await import('./main.js');
    renderer.toneMapping = (await import('three')).LinearToneMapping;
    scene.backgroundBlurriness = 0;
    draw();
    const toClip = camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse);
    return {url: renderer.domElement.toDataURL(), view: [...camera.position, ...toClip.elements]};
  });
  const bytes = await bytesOf(page, url);
  const input = [size.width, size.height, ...view].join(' ');
  const lines = execFileSync(expected, [path.join(folder, 'scene.glb')], {input, encoding: 'utf8'});
  const encoded = (c) => 255 * (c > 0.0031308 ? 1.055 * Math.min(c, 1) ** (1 / 2.4) - 0.055 : c * 12.92);
  const errors = {opaque: [], glass: []};  // in steps of 8-bit sRGB
  for (const line of lines.trim().split('\n')) {
    const [x, y, refracts, ...rgb] = line.split(' ').map(Number);
    const at = 4 * ((size.height - 1 - y) * size.width + x);
    errors[refracts ? 'glass' : 'opaque'].push(Math.max(...rgb.map((c, i) => Math.abs(encoded(c) - bytes[at + i]))));
  }
  for (const [kind, list] of Object.entries(errors)) {
    const [median, most] = [0.5, 0.95].map((part) => list.sort((a, b) => a - b)[Math.floor(part * list.length)]);
    console.log(`${name}: ${list.length} ${kind} pixels; half are within ${median?.toFixed(2)} of 255, and 95 % within ${most?.toFixed(2)}`);
    assert.ok(list.length >= 50 && median <= 1 && most <= 3);
  }
}

async function main() {
  const own = path.join(folder, 'tiles.gltf');
  fs.writeFileSync(own, JSON.stringify(require('./tiles.cjs')));
  for (const scene of [own, ...scenes]) {
    const {name} = path.parse(scene);
    fs.writeFileSync(path.join(folder, 'scene.glb'), fs.readFileSync(scene));
    execFileSync(gltfmat, ['compile', scene, '-o', path.join(folder, 'scene.json')], {stdio: 'pipe'});
    await onExample({}, (page) => checkScreenshots(page, name));
    await onExample({'RoomEnvironment.js': sky}, (page) => checkPixels(page, name));
  }
  await onExample({'scene.json': '{"version": "0.9.0"}'}, async (page) => {
    assert.match(await page.innerText('body'), /^spec.glsl is of gltfmat [\d.]+, but scene.json of 0.9.0/);
  });
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
