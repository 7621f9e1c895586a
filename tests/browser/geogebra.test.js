// GeoGebra's files and commands, on the page, in the element and in the module.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { check, constructFrom, geogebra } from "../../dist/cyclotome.mjs";
import { document, element, picture, press, settle, useBrowser } from "./harness.js";
import { dist, serve } from "./servers.js";

const { open, visit } = useBrowser();
const point = (label, x, y) => `<element type="point" label="${label}"><coords x="${x}" y="${y}" z="1"/></element>`;
const command = (label, name, ...inputs) =>
  `<command name="${name}"><input ${inputs.map((text, i) => `a${i}="${text}"`).join(" ")}/><output a0="${label}"/></command>`;
const TWO_POLYGONS = `<geogebra><construction>${point("A", 0, 0)}${point("B", 2, 0)}
  ${command("C", "Intersect", "Circle[A, B]", "Circle[B, A]", "1")}${command("triangle", "Polygon", "A", "B", "C")}
  ${command("hexagon", "Polygon", "A", "B", "6")}</construction></geogebra>`;

const drop = (page, name, bytes) =>
  page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      globalThis.document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, [...bytes]],
  );

test("a dropped file is drawn and judged, and a damaged one leaves the picture", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  const file = await geogebra(5);
  await drop(page, "<b>5.ggb", file);
  await page.locator(".caption", { hasText: "proved by exact arithmetic" }).waitFor();
  assert.match(await page.locator("#opened").textContent(), /^<b>5.ggb This is what leads to the polygon/);
  await press(page, "Close");
  const before = await page.evaluate(() => window.figure.toSVG().match(/<title>.*<\/title>/)[0]);
  await drop(page, "half.ggb", file.slice(0, 300));
  await page.getByRole("alert").getByText("cannot be unpacked").waitFor();
  assert.ok((await page.evaluate(() => window.figure.toSVG())).includes(before));
  await press(page, "Edit this construction");
  assert.match(await page.getByRole("textbox", { name: "Script" }).inputValue(), /\nPolygon\(P_0, P_1,/);
});

test("she chooses another polygon where the likeliest is no construction", async (t) => {
  const page = await open(t, "n=5");
  await press(page, "Edit this construction");
  await page
    .locator("#editor input")
    .setInputFiles({ name: "a.xml", mimeType: "text/xml", buffer: Buffer.from(TWO_POLYGONS) });
  await page.getByRole("alert").getByText("regular-polygon tool").waitFor();
  await page.getByRole("combobox", { name: "Polygon" }).selectOption("triangle, 3 sides");
  await page.locator("#verdict", { hasText: "regular 3-gon. This is proved" }).waitFor();
});

test("pasted commands are drawn, and a fault is marked at its own line", async (t) => {
  const page = await open(t, "n=5");
  await press(page, "Edit this construction");
  const field = page.getByRole("textbox", { name: "Script" });
  const commands = readFileSync(new URL("../data/cases/geogebra-hexagon.txt", import.meta.url), "utf8");
  await field.fill(commands);
  await page.locator("#verdict", { hasText: "regular 6-gon. This is proved" }).waitFor();
  await picture(page);
  await field.fill(commands.replace("Reflect(B, A)", "Rotate(B, 180°, A)"));
  await page.locator("#verdict .fault", { hasText: "Line 10: Rotate" }).waitFor();
  assert.match(await page.locator(".lines .faulty").textContent(), /^F = Rotate/);
});

test("src and the module take a file, and a polygon's name", async (t) => {
  const figures = element('src="a.ggb"') + element('id="b" src="b.xml#claim=triangle"');
  const origin = await serve(t, {
    "/": document(`<script src="/cyclotome.js"></script>${figures}`),
    "/cyclotome.js": dist("cyclotome.js"),
    "/a.ggb": Buffer.from(await geogebra(15)),
    "/b.xml": TWO_POLYGONS,
  });
  const page = await visit(t, origin);
  await settle(page);
  assert.deepEqual(await page.locator("polygon-construction").evaluateAll((all) => all.map((it) => it.n)), [15, 3]);
  assert.match(await check(await geogebra(17)), /regular 17-gon. This is proved/);
  assert.match(await constructFrom(TWO_POLYGONS, { claim: "triangle", frame: "end" }), /A, B and C are the vertices/);
  await assert.rejects(check(TWO_POLYGONS), /regular-polygon tool/);
});
