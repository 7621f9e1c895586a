// The page on the quick profile, made anew when a source is saved. An open page then loads itself again.

import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { preparedCore, recipes } from "./dist.js";
import { catalogues } from "./languages.js";
import { QUICK } from "./wasm.js";

const NEWS_PATH = "/changes";
const LISTENER = `<script>new EventSource("${NEWS_PATH}").onmessage = () => location.reload()</script>`;
/** Milliseconds. An editor may write a file in several steps, or save several at once. */
const PAUSE = 50;

const isOfCore = (path) => /\.rs$|^Cargo\.(toml|lock)$/.test(path);
const isSource = (path) => isOfCore(path) || /\.(ts|css|html|txt|po)$/.test(path);

/** Each folder is watched alone, since on Linux a recursive watch loses a file that is saved by renaming. */
function watchSources(changed) {
  const watched = new Set();
  const add = (folder) => {
    if (!watched.has(folder)) watch(folder, (_, name) => changed(join(folder, name ?? ""))).on("error", () => {});
    watched.add(folder);
  };
  const addTree = (folder) => {
    add(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      if (entry.isDirectory()) addTree(join(folder, entry.name));
  };
  const addAll = () => ["src", "www", "locales", "examples"].forEach(addTree);
  add(".");
  addAll();
  return addAll;
}

export async function watchedSite() {
  let core = await preparedCore(QUICK);
  let translations = catalogues();
  const readers = new Set();
  const saved = new Set();
  let timer;
  let building = Promise.resolve();

  async function rebuild() {
    const paths = [...saved];
    saved.clear();
    watchNewFolders();
    if (paths.some(isOfCore)) core = await preparedCore(QUICK);
    if (paths.some((path) => path.endsWith(".po"))) translations = catalogues();
    console.log(`Changed: ${paths.join(", ")}`);
    for (const reader of readers) reader.write("data: changed\n\n");
  }

  const watchNewFolders = watchSources((path) => {
    if (!isSource(path)) return;
    saved.add(path);
    clearTimeout(timer);
    // After a mistake the page stays as it was, and the compiler has said why.
    timer = setTimeout(() => (building = building.then(rebuild).catch(({ message }) => console.error(message))), PAUSE);
  });

  return {
    newsPath: NEWS_PATH,
    subscribe(response) {
      response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
      readers.add(response);
      response.on("close", () => readers.delete(response));
    },
    async file(name) {
      await building;
      const make = recipes(core, translations).get(name);
      if (!make) return undefined;
      const ending = name.endsWith(".html") ? LISTENER : "";
      try {
        return (await make()) + ending;
      } catch ({ message }) {
        return `<pre>${message.replaceAll("<", "&lt;")}</pre>${ending}`;
      }
    },
  };
}
