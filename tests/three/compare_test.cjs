// Runs examples/compare/three, and holds its verdicts against those confirmed in three.js's shaders.
//   node compare_test.cjs GLTFMAT CHROMIUM FOLDER
// FOLDER has the example and its node_modules. It gets the report as text, as a page and as a picture.
'use strict';
const assert = require('node:assert/strict');
const {execFileSync, spawnSync} = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const {pathToFileURL} = require('node:url');
const {inChromium} = require('../view/chromium.cjs');

const [gltfmat, executablePath, folder] = process.argv.slice(2);
const inFolder = (name) => path.resolve(folder, name);

// docs/compare.md gives the cause of each difference.
const confirmed = {
  differs: ['diffuse_weight', 'clearcoat'],
  untested: ['transmission', 'refraction', 'diffuse_transmission'],
  agrees: ['attenuation', 'dispersion'],
};

const checksWith = (verdict, text) =>
  [...text.matchAll(new RegExp(`^(\\w+) +${verdict} `, 'gm'))].map((match) => match[1]);

async function main() {
  const input = execFileSync('node', [inFolder('run.mjs'), executablePath], {input: execFileSync(gltfmat, ['cases'])});
  const {stdout: report, status} = spawnSync(gltfmat, ['compare', '-o', inFolder('report.html')], {input, encoding: 'utf8'});
  console.log(report);
  fs.writeFileSync(inFolder('report.txt'), report);

  await inChromium(executablePath, [], {width: 1100, height: 1000}, async (page, problems) => {
    page.on('request', (request) => request.isNavigationRequest() || problems.push(request.url()));
    await page.goto(pathToFileURL(inFolder('report.html')).href);
    const plot = await page.locator('figure').first().boundingBox();
    await page.screenshot({path: inFolder('compare_three.png'), clip: {x: 0, y: 0, width: 1100, height: plot.y + plot.height + 8}});
    await page.setViewportSize({width: 375, height: 700});
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  });

  const manual = fs.readFileSync(path.join(__dirname, '../../docs/compare.md'), 'utf8');
  const shown = manual.match(/## An example: three.js[^]*?```text\n([^`]*)/)[1];
  assert.equal(status, 1);
  for (const [verdict, names] of Object.entries(confirmed)) {
    assert.deepEqual(checksWith(verdict, report), names);
    assert.deepEqual(checksWith(verdict, shown), names);
  }
  assert.match(report, /^diffuse_weight +differs +The diffuse weight is taken by channel/m);
  assert.ok(manual.includes(`three.js ${require(inFolder('package.json')).dependencies.three}`));
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
