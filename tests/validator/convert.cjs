// Runs the Khronos glTF Validator on what `gltfmat convert` writes.
//   node convert.cjs GLTFMAT_PROGRAM FILE...
// Each file becomes a .gltf and a .glb in another folder. It fails on an error that the file did not
// have, or if converting again changes a byte.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const validator = require("gltf-validator");

async function errors(file) {
  const report = await validator.validateBytes(new Uint8Array(readFileSync(file)), {
    maxIssues: 0,
    externalResourceFunction: async (uri) => new Uint8Array(readFileSync(join(dirname(file), decodeURIComponent(uri)))),
  });
  return report.issues.messages.filter((m) => m.severity === 0).map((m) => `${m.pointer} ${m.code}`);
}

async function main(program, ...files) {
  let failed = 0;
  for (const file of files) {
    const before = new Set(await errors(file));
    const folder = mkdtempSync(join(tmpdir(), "gltfmat-"));
    const faults = [];
    for (const ending of ["gltf", "glb"]) {
      const [once, twice] = ["once", "twice"].map((name) => join(folder, `${name}.${ending}`));
      execFileSync(program, ["convert", file, "-o", once], { stdio: "pipe" });
      execFileSync(program, ["convert", once, "-o", twice], { stdio: "pipe" });
      faults.push(...(await errors(once)).filter((e) => !before.has(e)).map((e) => `.${ending}: ${e}`));
      if (!readFileSync(once).equals(readFileSync(twice))) faults.push(`.${ending}: converting again changed it`);
    }
    rmSync(folder, { recursive: true });
    if (faults.length > 0) console.error(`${file}:\n  ${faults.join("\n  ")}`);
    failed += faults.length > 0 ? 1 : 0;
  }
  console.log(`convert: ${files.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

main(...process.argv.slice(2));
