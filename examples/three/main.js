import * as THREE from 'three';
import {OrbitControls} from 'three/examples/jsm/controls/OrbitControls.js';
import {RoomEnvironment} from 'three/examples/jsm/environments/RoomEnvironment.js';
import {GLTFLoader} from 'three/examples/jsm/loaders/GLTFLoader.js';

const load = (url, type) => new THREE.FileLoader().setResponseType(type).loadAsync(url);
const [library, vertexShader, pixel] = await Promise.all(['spec', 'vertex', 'pixel'].map((name) => load(`${name}.glsl`)));
const compiled = await load('scene.json', 'json');
const version = library.match(/Version: +(\S+)/)?.[1];
if (version !== compiled.version) throw new Error(`spec.glsl is of gltfmat ${version}, but scene.json of ${compiled.version}.`);
const words = new Uint32Array(await load('tables.bin', 'arraybuffer'));
const tables = new THREE.DataTexture(words, 256, words.length / 256, THREE.RedIntegerFormat, THREE.UnsignedIntType);
tables.needsUpdate = true;

export const renderer = new THREE.WebGLRenderer({antialias: true, outputBufferType: THREE.HalfFloatType});
renderer.toneMapping = THREE.NeutralToneMapping;
renderer.setSize(innerWidth, innerHeight);
const gl = renderer.getContext();
const envMap = new THREE.PMREMGenerator(renderer).fromScene(new RoomEnvironment(), 0.04).texture;
const backdrop = new THREE.WebGLRenderTarget(innerWidth, innerHeight,  // what glass shows: all else
    {type: THREE.HalfFloatType, samples: 4, generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter});

const {scene: model, parser} = await new GLTFLoader().loadAsync('scene.glb');
const images = await parser.getDependencies('texture');
function useGltfmat(mesh) {
  const entry = compiled.materials[parser.associations.get(mesh.material)?.materials] ?? compiled.defaultMaterial;
  const transmits = entry.switches.GLTFMAT_FEATURES & 1;  // gltfmat_feature_transmission
  const maps = entry.textures.map(({index, srgb}) =>
    Object.assign(images[index].clone(), {colorSpace: srgb ? THREE.SRGBColorSpace : THREE.NoColorSpace}));
  mesh.layers.set(transmits ? 1 : 0);
  mesh.material = new THREE.ShaderMaterial({
    vertexShader, fragmentShader: library + pixel,
    defines: {...entry.switches, GLTFMAT_RASTER: 1, TANGENT_SET: entry.tangentTexCoord, MAP_COUNT: maps.length || 1,
              LOOKUPS: entry.textures.map(({slot, texCoord}, i) => `LOOK_UP(${i}, ${slot}, ${texCoord})`).join(' ')},
    uniforms: {gltfmat_tables: {value: tables}, maps: {value: maps.length ? maps : [null]}, envMap: {value: envMap},
               backdrop: {value: transmits ? backdrop.texture : null}},
    side: entry.doubleSided ? THREE.DoubleSide : THREE.FrontSide,
    transparent: entry.alphaMode === 'BLEND', depthWrite: entry.alphaMode !== 'BLEND'});
  mesh.material.envMap = envMap;  // so that three.js defines roughnessToMip
  const buffer = gl.createBuffer();
  mesh.onBeforeRender = () => gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, buffer);
  mesh.onBeforeRender();
  gl.bufferData(gl.UNIFORM_BUFFER, new Uint32Array(entry.buffer), gl.STATIC_DRAW);
}
model.traverse((node) => node.isMesh && useGltfmat(node));

export const scene = Object.assign(new THREE.Scene(), {background: envMap, backgroundBlurriness: 0.5}).add(model);
const {center, radius} = new THREE.Box3().setFromObject(model).getBoundingSphere(new THREE.Sphere());
export const camera = new THREE.PerspectiveCamera(35, innerWidth / innerHeight, radius / 20, radius * 50);
camera.position.set(0, 0.4, 2.8).multiplyScalar(radius).add(center);
const controls = Object.assign(new OrbitControls(camera, renderer.domElement), {target: center});

export function draw() {
  for (const target of [backdrop, null]) {
    camera.layers.mask = target ? 0b01 : 0b11;
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
  }
}
controls.update();
controls.addEventListener('change', draw);
draw();
document.body.append(renderer.domElement);
