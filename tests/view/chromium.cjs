// Headless Chromium with WebGL on SwiftShader, through the npm package playwright-core.
'use strict';
const assert = require('node:assert/strict');
const {chromium} = require('playwright-core');

/** Calls `use(page, problems)`. It fails on a console error, and on what `use` adds to `problems`. */
async function inChromium(executablePath, flags, viewport, use) {
  const browser = await chromium.launch({executablePath, args: [
    '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update',
    '--disable-sync', '--use-angle=swiftshader', '--enable-unsafe-swiftshader', ...flags]});
  try {
    const page = await browser.newPage({viewport, permissions: ['clipboard-read', 'clipboard-write']});
    page.setDefaultTimeout(300000);
    const problems = [];
    page.on('console', (message) =>
      (message.type() === 'error' || /INVALID_/.test(message.text())) && problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    await use(page, problems);
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
  }
}

/** The RGBA bytes of a picture. */
const bytesOf = async (page, url) => Buffer.from(await page.evaluate(async (src) => {
  const image = Object.assign(new Image(), {src});
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return new Uint8Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
}, url));

module.exports = {bytesOf, inChromium};
