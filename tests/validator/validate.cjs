// Runs the Khronos glTF Validator on what we write.
//   node validate.cjs REWRITE_PROGRAM FILE.gltf...
// A written file fails on any error in its materials or extension lists, and on any other error
// that its source did not have.
const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const validator = require("gltf-validator");

async function errors(text) {
  const report = await validator.validateString(text, { maxIssues: 0 });
  return report.issues.messages.filter((m) => m.severity === 0).map((m) => `${m.pointer} ${m.code}`);
}

async function main(rewrite, ...files) {
  let failed = 0;
  for (const file of files) {
    const before = new Set(await errors(readFileSync(file, "utf8")));
    const after = await errors(execFileSync(rewrite, [file], { encoding: "utf8", maxBuffer: 1 << 30 }));
    const ours = after.filter((e) => /^\/(materials|extensionsUsed|extensionsRequired)/.test(e) || !before.has(e));
    if (ours.length > 0) console.error(`${file}:\n  ${ours.join("\n  ")}`);
    failed += ours.length > 0 ? 1 : 0;
  }
  console.log(`validator ${validator.version()}: ${files.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

main(...process.argv.slice(2));
