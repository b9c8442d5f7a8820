// Joins the list, the controls, the ball and the JSON. All of them show the chosen material's `json`.
/* global properties, stated, setStated, asFile, idleNotes, make, makeControl, data, canvas, gl, startDrawing */
'use strict';

const element = (id) => document.getElementById(id);
const chosen = () => data.materials[element('materials').selectedIndex];
const view = {turn: 0, tilt: 0.21};
let draw;
let frame = 0;

function redraw() {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    draw?.(chosen(), view);
  });
}

function show() {
  const {json, original} = chosen();
  const file = asFile(json);
  const unlit = Boolean(json.extensions?.KHR_materials_unlit);
  const alpha = json.pbrMetallicRoughness?.baseColorFactor?.[3] ?? 1;
  const unseen = {BLEND: alpha === 0, MASK: alpha < (json.alphaCutoff ?? 0.5)}[json.alphaMode];
  const notes = unlit || unseen ? {} : idleNotes(json);
  for (const control of controls) {
    const {property} = control;
    control.show({
      value: stated(json, property),
      original: stated(original, property),
      remark: notes[property.key],
      disabled: unlit && property.key !== 'baseColorFactor',
    });
  }
  element('note').textContent =
      unseen ? `No control has an effect: an alpha of ${alpha} in ${json.alphaMode} mode hides the ball.` :
      unlit ? 'An unlit material shows its base colour alone, so the other controls are off.' :
      file.textures ? "The ball leaves out this material's textures. With them, a control that has no effect here may have one." : '';
  element('json').value = JSON.stringify(file, null, 2);
  element('copy').textContent = 'Copy the glTF JSON';
  redraw();
}

function turnView(right, down) {
  view.turn = Math.max(-1.9, Math.min(1.9, view.turn - right));  // never into the light box
  view.tilt = Math.max(-0.1, Math.min(1.4, view.tilt + down));
  redraw();
}

// If any two names look alike, each gets its index in the file.
const names = data.materials.map(({json}, i) => json.name?.trim() || `#${i}`);
const alike = new Set(names.map((name) => name.replace(/\s+/g, ' '))).size < names.length;
data.materials.forEach((material, i) => {
  material.original = structuredClone(material.json);
  element('materials').add(new Option(alike && names[i] !== `#${i}` ? `#${i} ${names[i]}` : names[i]));
});
element('materials').selectedIndex = data.opening;

const controls = properties.map((property) => makeControl(property, (value) => {
  setStated(chosen().json, property, value);
  show();
}));
for (const group of new Set(properties.map((property) => property.group))) {
  const rows = controls.filter(({property}) => property.group === group).map(({row}) => row);
  element('controls').appendChild(make('fieldset')).append(make('legend', {textContent: group}), ...rows);
}

element('materials').onchange = show;
element('reset').onclick = () => {
  chosen().json = structuredClone(chosen().original);
  show();
};
element('copy').onclick = async () => {
  const copied = await navigator.clipboard?.writeText(element('json').value).then(() => true, () => false);
  if (!copied) element('json').select();
  element('copy').textContent = copied ? 'Copied' : 'The text is selected: copy it with the keyboard';
};
canvas.onpointerdown = (event) => canvas.setPointerCapture(event.pointerId);
canvas.onpointermove = (event) => event.buttons && turnView(event.movementX / 150, event.movementY / 150);
canvas.onkeydown = ({key}) => {
  const step = {ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1]}[key];
  if (step) turnView(...step);
  return !step;
};
canvas.addEventListener('webglcontextlost', () => {
  element('problem').textContent = 'The browser took WebGL away. Copy the JSON, and reload the page.';
});

try {
  if (gl) draw = startDrawing();
  else element('problem').textContent = 'This page needs WebGL 2, which this browser lacks or has switched off.';
} catch (error) {
  element('problem').textContent = `This browser's WebGL 2 cannot run the shader:\n${error.message}`;
}
show();
