// Serves dist/ on loopback, on $PORT or the first free port from 8000.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml" };

const server = createServer(async (request, response) => {
  try {
    // Parsing resolves every "..", and the path is not decoded afterwards, so it stays inside the folder.
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body = await readFile(join("dist", path));
    response.writeHead(200, {
      "content-type": `${TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`,
      "cache-control": "no-cache",
    });
    response.end(body);
  } catch {
    response.writeHead(404).end("Not found");
  }
});

let port = Number(process.env.PORT ?? 8000);
server.on("error", (error) => {
  if (error.code === "EADDRINUSE" && !process.env.PORT) return server.listen(++port, "127.0.0.1");
  console.error(`Cannot serve on port ${port}: ${error.message}`);
  process.exit(1);
});
server.on("listening", () => console.log(`Cyclotome is at http://127.0.0.1:${server.address().port}/`));
server.listen(port, "127.0.0.1");
