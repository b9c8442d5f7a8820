// Runs a Job that runner.cpp wrote to a folder, with the npm package webgpu.
//   node run_wgsl.cjs FOLDER CASES RESULT_BYTES uniform|storage texture|buffer
'use strict';
const fs = require('node:fs');

async function main(folder, cases, resultBytes, materialSpace, tableStorage) {
  const {create, globals} = await import(require.resolve('webgpu'));
  Object.assign(globalThis, globals);
  globalThis.gpu = create([]);  // kept alive until the end
  const adapter = await globalThis.gpu.requestAdapter();
  if (!adapter) throw new Error('No adapter: set VK_ICD_FILENAMES to a vk_swiftshader_icd.json');
  const device = await adapter.requestDevice();
  device.pushErrorScope('validation');

  const read = (name) => fs.readFileSync(`${folder}/${name}`);
  const upload = (name, type) => {
    const bytes = read(name);
    const usage = GPUBufferUsage.COPY_DST | (type === 'uniform' ? GPUBufferUsage.UNIFORM : GPUBufferUsage.STORAGE);
    const buffer = device.createBuffer({size: bytes.length, usage});
    device.queue.writeBuffer(buffer, 0, bytes);
    return [{buffer: {type}}, {buffer}];
  };
  const uploadTexture = (name) => {
    const bytes = read(name);
    const size = [256, bytes.length / 1024];
    const usage = GPUTextureUsage.COPY_DST | GPUTextureUsage.TEXTURE_BINDING;
    const texture = device.createTexture({size, format: 'r32uint', usage});
    device.queue.writeTexture({texture}, bytes, {bytesPerRow: 1024}, size);
    return [{texture: {sampleType: 'uint'}}, texture.createView()];
  };
  const size = Number(resultBytes);
  const results = device.createBuffer({size, usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC});
  const mapped = device.createBuffer({size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST});
  const bindings = [
    tableStorage === 'texture' ? uploadTexture('tables') : upload('tables', 'read-only-storage'),
    upload('materials', materialSpace === 'uniform' ? 'uniform' : 'read-only-storage'),
    upload('given', 'read-only-storage'),
    [{buffer: {type: 'storage'}}, {buffer: results}],
  ];

  const module = device.createShaderModule({code: read('shader').toString()});
  const {messages} = await module.getCompilationInfo();
  if (messages.length > 0) throw new Error(messages.map((m) => `${m.lineNum}: ${m.message}`).join('\n'));
  const layout = device.createBindGroupLayout({
    entries: bindings.map(([kind], binding) => ({binding, visibility: GPUShaderStage.COMPUTE, ...kind}))});
  const constants = Object.fromEntries(
      [...read('switches').toString().matchAll(/(\w+) (\d+)/g)].map(([, name, value]) => [name, Number(value)]));
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(device.createComputePipeline({
    layout: device.createPipelineLayout({bindGroupLayouts: [layout]}), compute: {module, entryPoint: 'main', constants}}));
  pass.setBindGroup(0, device.createBindGroup({
    layout, entries: bindings.map(([, resource], binding) => ({binding, resource}))}));
  pass.dispatchWorkgroups(Math.ceil(cases / 64));
  pass.end();
  encoder.copyBufferToBuffer(results, 0, mapped, 0, size);
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  await mapped.mapAsync(GPUMapMode.READ);
  fs.writeFileSync(`${folder}/results`, new Uint8Array(mapped.getMappedRange()));
}

main(...process.argv.slice(2)).then(() => process.exit(0), (error) => {
  console.error(error);
  process.exit(1);
});
