// Puts the cases on standard input to engine.js in headless Chromium, and prints its answers.
//   npm install
//   gltfmat cases | node run.mjs [CHROMIUM] | gltfmat compare
import {text} from 'node:stream/consumers';
import {fileURLToPath} from 'node:url';
import {chromium} from 'playwright-core';

const cases = (await text(process.stdin)).split('\n').filter(Boolean).map((line) => JSON.parse(line));
const imports = {three: './node_modules/three/build/three.module.js', 'three/': './node_modules/three/'};

const browser = await chromium.launch({
  executablePath: process.argv[2] ?? '/usr/bin/chromium',
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']});  // WebGL with no GPU
const page = await browser.newPage();
page.on('console', (message) => message.type() === 'error' && console.error(message.text()));

// There is no server: the page's requests are answered from this folder.
await page.route('**/*', (route) => {
  const {pathname} = new URL(route.request().url());
  return route.fulfill(pathname === '/'
    ? {contentType: 'text/html', body: `<script type="importmap">${JSON.stringify({imports})}</script>`}
    : {path: fileURLToPath(new URL(`.${pathname}`, import.meta.url))});
});
await page.goto('http://localhost/');

for (const c of cases) {
  const answer = await page.evaluate(async (c) => (await import('./engine.js')).answer(c), c);
  if (answer) console.log(JSON.stringify({id: c.id, [c.ask]: answer}));
}
await browser.close();
