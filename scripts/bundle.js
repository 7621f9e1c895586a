// Writes dist/, with --quick on the quick profile. Run it through scripts/build or scripts/test.

import { mkdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { preparedCore, recipes, withCore } from "./dist.js";
import { catalogues } from "./languages.js";
import { QUICK, RELEASE } from "./wasm.js";

const kind = process.argv.includes("--quick") ? QUICK : RELEASE;
const core = await preparedCore(kind);
const translations = catalogues();
const kilobytes = (data) => Math.round(Buffer.byteLength(data) / 1000);

mkdirSync("dist", { recursive: true });
for (const [name, make] of recipes(core, translations)) {
  const text = await make();
  writeFileSync(`dist/${name}`, text);
  if (kind === RELEASE && text.length > 100_000)
    console.log(`dist/${name}: ${kilobytes(text)} KB, ${kilobytes(gzipSync(text))} KB gzipped`);
}

// For benches/phone.js, which shows whether xz still buys time.
if (kind === RELEASE)
  writeFileSync("target/cyclotome-without-xz.js", await withCore(core, translations, "www/cyclotome.ts", "benchmark"));
else console.log("dist/ holds the quick build, which is not for publishing. scripts/build writes the real one.");
