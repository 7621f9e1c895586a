// The element in WebKit, through its WebDriver.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { document, element } from "../browser/harness.js";
import { dist, serve } from "../browser/servers.js";

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Gives a function that sends one command to a new session. */
async function startWebKit(t) {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1280x1024x24", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  t.after(() => process.kill(-driver.pid));
  const send = async (path, body) => {
    const response = await fetch(
      `http://127.0.0.1:${port}/${path}`,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    assert.ok(response.ok, JSON.stringify(value));
    return value;
  };
  for (let tries = 0; !(await send("status").catch(() => false)); tries++) {
    assert.ok(tries < 300, "WebKitWebDriver did not start. scripts/test --hosts installs it.");
    await sleep(100);
  }
  const { sessionId } = await send("session", { capabilities: {} });
  return (path, body) => send(`session/${sessionId}/${path}`, body);
}

test("in WebKit", async (t) => {
  const send = await startWebKit(t);
  const inPage = (work) =>
    send("execute/async", {
      script: `(${work})().then(arguments[0], (error) => arguments[0](String(error)))`,
      args: [],
    });
  const script = `<script src="/cyclotome.js"></script>`;
  const origin = await serve(t, {
    "/cyclotome.js": dist("cyclotome.js"),
    "/cell": document(`${script}<table><td>${element("n=65537")}</table>`),
    "/practice": document(script + element("n=5 mode=practice from=2")),
    "/dark": document(`<body style="color:white">${script}${element("frame=8 view=construction")}`),
    "/": dist("index.html"),
  });
  const look = async () => {
    const figure = (window.figure = globalThis.document.querySelector("polygon-construction"));
    await figure.ready;
    const canvas = figure.shadowRoot.querySelector("canvas");
    const isDrawn = () =>
      canvas
        .getContext("2d")
        .getImageData(0, 0, canvas.width || 1, canvas.height || 1)
        .data.filter(Boolean).length > 5000;
    // The first picture comes with the first layout, however long that takes.
    for (const start = performance.now(); performance.now() - start < 20_000;) {
      await new Promise((resolve) => setTimeout(resolve, 200));
      if (isDrawn()) break;
    }
    const paper = getComputedStyle(figure.shadowRoot.querySelector(".root")).backgroundColor;
    return {
      isDrawn: isDrawn(),
      failures: figure.shadowRoot.querySelectorAll(".failure").length,
      paper,
    };
  };
  for (const path of [
    "/cell",
    "/practice",
    "/?view=construction+periods+tower+roots+lattice+formula+polynomial&theme=light",
    "/dark",
  ]) {
    await send("url", { url: origin + path });
    const paper = path === "/dark" ? "rgb(25, 27, 32)" : "rgb(255, 253, 248)";
    assert.deepEqual(await inPage(look), { isDrawn: true, failures: 0, paper }, path);
  }
  const [x, y] = await inPage(async () => {
    addEventListener("keydown", () => (window.hostHeard = true));
    const box = window.figure.shadowRoot.querySelector(".words").getBoundingClientRect();
    return [box.x + 5, box.y + 5].map(Math.round);
  });
  const click = [{ type: "pointerMove", x, y }, ...["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }))];
  await send("actions", { actions: [{ type: "pointer", id: "mouse", actions: click }] });
  const rightArrow = ["keyDown", "keyUp"].map((type) => ({ type, value: "\ue014" }));
  await send("actions", { actions: [{ type: "key", id: "keys", actions: rightArrow }] });
  assert.deepEqual(await inPage(async () => [window.figure.frame, window.hostHeard ?? false]), [9, false]);
});
