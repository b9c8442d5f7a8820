// Which properties have no effect on the ball, and why. These are the rules of io/lint/no_effect_*.hpp
// for a material without textures, and a few more. Each must hold in both shading models.
/* global properties, stated, floatMax */
/* exported idleNotes */
'use strict';

// Gives a sentence for the key of each such property. It has to fit on one line of a phone.
function idleNotes(json) {
  const v = Object.fromEntries(properties.map((property) => [property.key, stated(json, property)]));
  const all = (colour, x) => colour.every((channel) => channel === x);
  const when = (holds, reason) => holds && `No effect while ${reason}.`;

  const metal = when(v.metallicFactor === 1, 'Metallic is 1');
  const noSpecular = when(v.specularFactor === 0, 'Specular is 0');
  const noFilm = when(v.iridescenceFactor === 0, 'Strength is 0');
  const thin = when(v.thicknessFactor === 0, "the volume's Thickness is 0");
  const endless = when(v.attenuationDistance >= floatMax, "the volume's distance is clear");
  const colourless = when(all(v.attenuationColor, 1), "the volume's Colour is white");

  const noGlass = when(v.transmissionFactor === 0, 'Transmission is 0');
  const allGlass = when(v.transmissionFactor === 1, 'Transmission is 1');
  // This claims less than the others, since in the physical model a rough volume reflects a little differently.
  const blackGlass = all(v.baseColorFactor, 0) && 'Glass with a black Base colour passes no light.';
  const noDiffuse = allGlass || when(v.diffuseTransmissionFactor === 0, 'Strength is 0');
  const glassAlone = noDiffuse || all(v.diffuseTransmissionColorFactor, 0);
  const dark = metal || glassAlone && (when(noGlass, 'the surface transmits no light') || blackGlass);
  const matte = when(v.metallicFactor === 0 && noGlass && noFilm && noSpecular, 'the base is purely diffuse');
  const round = matte || when(v.roughnessFactor === 1, 'the base Roughness is 1');

  return {
    baseColorFactor: when(v.metallicFactor === 0 && noGlass && v.diffuseTransmissionFactor === 1,
                          'diffuse transmission takes its place'),
    roughnessFactor: matte,
    ior: metal || when((thin || noGlass) && noFilm && noSpecular, 'Specular is 0 and nothing refracts'),
    specularFactor: metal,
    specularColorFactor: metal || noSpecular || when(v.ior === 1, 'IOR is 1'),
    transmissionFactor: metal || blackGlass,
    thicknessFactor: dark || when((endless || colourless) && noGlass, 'nothing absorbs or refracts'),
    attenuationColor: dark || thin || endless,
    attenuationDistance: dark || thin || colourless,
    dispersion: metal || noGlass || blackGlass || thin || when(v.ior <= 1, `IOR is ${v.ior}`),
    multiscatterColorFactor: dark || thin || endless || colourless,
    diffuseTransmissionFactor: metal || allGlass,
    diffuseTransmissionColorFactor: metal || noDiffuse,
    anisotropyStrength: round,
    anisotropyRotation: round || when(v.anisotropyStrength === 0, 'Strength is 0'),
    iridescenceIor: noFilm,
    iridescenceThicknessMaximum: noFilm,
    sheenRoughnessFactor: when(all(v.sheenColorFactor, 0), 'Colour is black'),
    clearcoatRoughnessFactor: when(v.clearcoatFactor === 0, 'Strength is 0'),
  };
}
