// Serves the page on loopback, on $PORT or the first free port from 8000: dist/, or with --watch, the sources.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { watchedSite } from "./watch.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".mjs": "text/javascript", ".svg": "image/svg+xml" };

const builtSite = { file: (name) => readFile(join("dist", name)).catch(() => undefined) };
const site = process.argv.includes("--watch") ? await watchedSite() : builtSite;

const server = createServer(async (request, response) => {
  // Parsing resolves every "..", and the path is not decoded afterwards, so it stays inside the folder.
  const path = URL.canParse(request.url, "http://localhost") ? new URL(request.url, "http://localhost").pathname : "";
  if (path === site.newsPath) return site.subscribe(response);
  const name = path.replace(/\/$/, "/index.html").slice(1);
  const body = await site.file(name);
  if (body === undefined) return response.writeHead(404).end("Not found");
  response.writeHead(200, {
    "content-type": `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`,
    "cache-control": "no-cache",
  });
  response.end(body);
});

let port = Number(process.env.PORT ?? 8000);
server.on("error", (error) => {
  if (error.code === "EADDRINUSE" && !process.env.PORT) return server.listen(++port, "127.0.0.1");
  console.error(`Cannot serve on port ${port}: ${error.message}`);
  process.exit(1);
});
server.on("listening", () => console.log(`Cyclotome is at http://127.0.0.1:${server.address().port}/`));
server.listen(port, "127.0.0.1");
