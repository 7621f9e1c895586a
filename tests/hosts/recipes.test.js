// Each recipe of docs/embedding.md, built from the very text that it prints.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { document, frameOf, inkedPixels, settle, useBrowser } from "../browser/harness.js";
import { dist, serve } from "../browser/servers.js";

const { blank, folder } = useBrowser();
const root = fileURLToPath(new URL("../..", import.meta.url));
const manual = readFileSync(join(root, "docs/embedding.md"), "utf8");

/** The first block of code after a heading, or after a file's name. */
const block = (opening) => /```\w*\n([^]*?\n)```/.exec(manual.slice(manual.indexOf(`\n${opening}\n`)))[1];
const printed = (...names) => Object.fromEntries(names.map((name) => [name, block(`\`${name}\``)]));
const [PAGE, CORE] = [block("`page.md`"), dist("cyclotome.js")];

/** Writes the files, runs the command among them, and gives every file of the `site` folder by its address. */
function build(name, files, command, site = ".") {
  const place = join(folder(), name);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(place, path)), { recursive: true });
    writeFileSync(join(place, path), text);
  }
  execSync(command, { cwd: place, stdio: "pipe" });
  const paths = readdirSync(join(place, site), { recursive: true }).filter((path) =>
    statSync(join(place, site, path)).isFile(),
  );
  const address = (path) => `/${path}`.replace(/index\.html$/, "");
  return Object.fromEntries(paths.map((path) => [address(path), readFileSync(join(place, site, path))]));
}

/** Opens a page with nothing in reach but its own site, of which nothing may be missing. */
async function browse(t, url) {
  const [page, missing] = [await blank(t), []];
  await page.route(
    (address) => address.protocol.startsWith("http") && address.origin !== new URL(url).origin,
    (route) => route.abort(),
  );
  page.on(
    "response",
    (response) => response.status() === 404 && !response.url().endsWith(".ico") && missing.push(response.url()),
  );
  t.after(() => assert.deepEqual(missing, []));
  await page.goto(url);
  return page;
}

async function assertWorks(page) {
  await page.locator("polygon-construction").first().waitFor();
  await settle(page);
  assert.ok((await inkedPixels(page)) > 3000);
  await page
    .locator("canvas")
    .first()
    .click({ position: { x: 5, y: 5 } });
  await page.keyboard.press("ArrowLeft");
  assert.equal(await frameOf(page), 7);
}

test("plain HTML", async (t) => {
  await assertWorks(await browse(t, await serve(t, { "/": document(block("`index.html`")), "/cyclotome.js": CORE })));
});

test("MkDocs Material, with instant navigation and a script in src", async (t) => {
  const site = {};
  const origin = await serve(t, site);
  const files = {
    "mkdocs.yml": block("`mkdocs.yml`").replace("https://example.org", origin),
    "docs/index.md": "# Home\n\n[Onward](page.md)\n",
    "docs/page.md": `${PAGE}\n<polygon-construction src="/own.txt"></polygon-construction>\n`,
    "docs/own.txt": readFileSync(join(root, "examples/pentagon.txt")),
    "docs/cyclotome.js": CORE,
  };
  Object.assign(site, build("mkdocs", files, "mkdocs build", "site"));
  const page = await browse(t, origin);
  await page.waitForLoadState("networkidle");
  await page.evaluate(() => (window.neverReloaded = true));
  for (let visit = 0; visit < 2; visit++) {
    await page.getByRole("link", { name: "Onward" }).click();
    await assertWorks(page);
    await page.getByText("proved by exact arithmetic").waitFor();
    await page.goBack();
  }
  assert.equal(await page.evaluate(() => window.neverReloaded), true);
});

test("Sphinx with MyST", async (t) => {
  const files = { ...printed("conf.py"), "index.md": "# Home\n\n```{toctree}\npart/page\n```\n", "part/page.md": PAGE };
  const site = build("sphinx", { ...files, "_static/cyclotome.js": CORE }, "sphinx-build -W . out", "out");
  await assertWorks(await browse(t, `${await serve(t, site)}/part/page.html`));
});

test("Hugo", async (t) => {
  const files = { ...printed("config.toml", "layouts/_default/single.html"), "content/page.md": PAGE };
  const site = build("hugo", { ...files, "static/cyclotome.js": CORE }, "hugo", "public");
  await assertWorks(await browse(t, `${await serve(t, site)}/page/`));
});

test("pandoc's single file", async (t) => {
  const site = build(
    "pandoc",
    { ...printed("head.html", "page.md"), "cyclotome.js": CORE },
    /^pandoc .*/m.exec(manual)[0],
  );
  await assertWorks(await browse(t, await serve(t, { "/": site["/page.html"] })));
});

test("the example notebook, exported", async (t) => {
  const notebook = readFileSync(join(root, "examples/polygons.ipynb"), "utf8");
  assert.equal(JSON.parse(notebook).cells[1].source.join(""), block("## Jupyter").trimEnd());
  const site = build(
    "notebook",
    { "a.ipynb": notebook, "cyclotome.js": CORE },
    "jupyter nbconvert --execute --to html a.ipynb",
  );
  const page = await browse(t, await serve(t, { "/": site["/a.html"] }));
  await assertWorks(page);
  await page.getByText("Construct the regular 5-gon").waitFor();
});

/** A project in which the package is installed, beside our own tools. */
function bundled(name, files, command) {
  const modules = join(folder(), name, "node_modules");
  mkdirSync(modules, { recursive: true });
  symlinkSync(root, join(modules, "cyclotome"));
  for (const name of ["react", "react-dom", "vue", "@types"])
    symlinkSync(join(root, "node_modules", name), join(modules, name));
  const built = build(name, files, `${command} --bundle --outdir=out`, "out");
  return { "/": document(`<script src="main.js"></script>`), ...built };
}

test("React with TypeScript", async (t) => {
  const wrong = `// @ts-expect-error There is no such attribute.\nexport default <polygon-construction sides={5} />;`;
  const site = bundled(
    "react",
    { ...printed("tsconfig.json", "main.tsx"), "wrong.tsx": wrong },
    "tsc --noEmit --target es2022 && esbuild main.tsx",
  );
  const page = await browse(t, await serve(t, site));
  await assertWorks(page);
  assert.deepEqual(
    [await page.evaluate(() => window.figure.autoplay), /^Swing/.test(await page.title())],
    [false, true],
  );
});

test("Vue", async (t) => {
  const main = `import "cyclotome";
    import { createApp } from "vue/dist/vue.esm-bundler.js";
    const app = createApp({ template: '<polygon-construction :n="17" frame="8" autoplay="false" loop="" />' });
    app.config.compilerOptions = { ${/^isCustomElement.*/m.exec(manual)[0]} };
    app.config.warnHandler = (warning) => { throw new Error(warning); };
    app.mount(document.body.appendChild(document.createElement("div")));`;
  const typed = `import type { GlobalComponents } from "vue";
    export const props: InstanceType<GlobalComponents["polygon-construction"]>["$props"] = { n: 17, autoplay: true };`;
  const check = "tsc --noEmit --strict --skipLibCheck --target es2022 --module preserve --types cyclotome/vue typed.ts";
  const page = await browse(
    t,
    await serve(t, bundled("vue", { "main.js": main, "typed.ts": typed }, `${check} && esbuild main.js`)),
  );
  await assertWorks(page);
  assert.deepEqual(await page.evaluate(() => [window.figure.autoplay, window.figure.loop]), [false, true]);
});
