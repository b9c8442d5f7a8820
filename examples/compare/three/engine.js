// three.js answers a case by drawing one float pixel of a plane. This part runs in the browser.
import * as THREE from 'three';
import {GLTFLoader} from 'three/examples/jsm/loaders/GLTFLoader.js';

// A render target gets no tone mapping and no sRGB curve.
const renderer = new THREE.WebGLRenderer();
const target = new THREE.WebGLRenderTarget(1, 1, {type: THREE.FloatType});
renderer.setRenderTarget(target);

const plane = new THREE.Mesh(new THREE.PlaneGeometry());  // its normal is +Z
plane.geometry.computeTangents();                         // and its tangent +X
const camera = new THREE.OrthographicCamera(-0.01, 0.01, 0.01, -0.01);
const light = new THREE.DirectionalLight();
const scene = new THREE.Scene().add(plane, light);

// No pixel shows the three IORs, so have the shader return them where it works them out.
THREE.ShaderChunk.transmission_pars_fragment =
  THREE.ShaderChunk.transmission_pars_fragment.replace(/vec3 iors = .*/, '$& return vec4(iors, 1);');

async function draw(material, {v = [0, 0, 1], l, background = 'black'} = {}) {
  const gltf = await new GLTFLoader().parseAsync({asset: {version: '2.0'}, materials: [material]}, '');
  plane.material = await gltf.parser.getDependency('material', 0);
  camera.position.set(...v);
  camera.lookAt(0, 0, 0);
  light.position.set(...(l ?? v));
  light.intensity = l ? 1 / l[2] : 0;  // which takes the cosine out
  scene.background = new THREE.Color(background);
  renderer.render(scene, camera);
  const pixel = new Float32Array(4);
  renderer.readRenderTargetPixels(target, 0, 0, 1, 1, pixel);
  return [...pixel.slice(0, 3)];
}

/** Gives nothing for what three.js lacks: lights behind a surface, diffuse transmission and wavelengths. */
export async function answer({ask, material, v, l, distance}) {
  const extensions = material.extensions ?? {};
  if (extensions.KHR_materials_diffuse_transmission) return;
  if (ask === 'f' && v[2] > 0 && l[2] > 0) return draw(material, {v, l});
  if (ask === 'iors' && extensions.KHR_materials_dispersion) return draw(material);
  if (ask === 'transmittance') {
    // A white background through that much of the volume, over the same through none of it.
    const through = (thickness) => {
      extensions.KHR_materials_volume.thicknessFactor = thickness;
      return draw(material, {background: 'white'});
    };
    const clear = await through(0);
    return (await through(distance)).map((channel, i) => channel / clear[i]);
  }
}
