// One property's row: a slider or a colour picker, a field to type in, and a line for a note.
/* global parsed */
/* exported make, makeControl */
'use strict';

const make = (tag, members) => Object.assign(document.createElement(tag), members);
const srgbByte = (c) => Math.round(255 * (c > 0.0031308 ? 1.055 * c ** (1 / 2.4) - 0.055 : c * 12.92));
const linear = (c) => c > 0.04045 ? ((c + 0.055) / 1.055) ** 2.4 : c / 12.92;

// It grows to reach the value, and the one in the file. Infinity, which an IOR spells as 0, is at its top.
function makeSlider({min, max, step, key}) {
  const input = make('input', {type: 'range', step});
  const show = (...values) => {
    const places = values.map((x) => x === Infinity || (key === 'ior' && x === 0) ? max : x);
    Object.assign(input, {min: Math.min(min, ...places), max: Math.max(max, ...places), value: places[0]});
  };
  return {input, show, read: () => input.valueAsNumber};
}

// It shows a colour above 1 scaled down. A channel whose byte has not moved keeps its exact value.
function makePicker() {
  const input = make('input', {type: 'color'});
  let shown, scale;
  const show = (colour) => {
    [shown, scale] = [colour, Math.max(1, ...colour)];
    input.value = '#' + colour.map((c) => srgbByte(c / scale).toString(16).padStart(2, '0')).join('');
  };
  const read = () => input.value.match(/\w\w/g).map((hex) => parseInt(hex, 16)).map((byte, i) =>
    byte === srgbByte(shown[i] / scale) ? shown[i] : Number((linear(byte / 255) * scale).toPrecision(4)));
  return {input, show, read};
}

// `edit` is called with each new value that glTF allows.
function makeControl(property, edit) {
  const {key, label, isColour} = property;
  const picker = isColour ? makePicker() : makeSlider(property);
  const field = make('input', {type: 'text', spellcheck: false, ariaLabel: `${label}, typed`});
  const note = make('small', {id: `${key}-note`});
  const row = make('div', {className: isColour ? 'control colour' : 'control'});
  row.append(make('label', {htmlFor: key, textContent: label}), picker.input, field, note);
  Object.assign(picker.input, {id: key, name: key});
  field.id = `${key}-typed`;
  for (const input of [picker.input, field]) {
    input.autocomplete = 'off';
    input.setAttribute('aria-describedby', note.id);
  }

  let moving = false;  // A slider or a picker must keep its range while it is in the hand.
  picker.input.oninput = () => {
    moving = true;
    edit(picker.read());
    moving = false;
  };
  field.onchange = () => {
    const {value, error} = parsed(field.value, property);
    if (!error) return edit(value);
    field.ariaInvalid = 'true';
    note.replaceChildren(make('span', {role: 'alert', textContent: error}));
  };

  function show({value, original, remark, disabled}) {
    if (!moving) picker.show(value, original);
    field.value = value === Infinity ? 'clear' : [value].flat().join(', ');
    field.ariaInvalid = null;
    note.textContent = remark || '';
    picker.input.disabled = field.disabled = disabled;
  }
  return {property, row, show};
}
