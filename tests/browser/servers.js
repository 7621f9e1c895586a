// Small web hosts on loopback, each of which lasts for one test.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";

export const dist = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url), "utf8");

/** Serves `files`, by path, and gives the origin. */
export async function serve(t, files, headers = {}) {
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname;
    const type = { js: "text/javascript", css: "text/css", xml: "text/xml" }[path.split(".").at(-1)] ?? "text/html";
    response.writeHead(path in files ? 200 : 404, {
      "content-type": `${type}; charset=utf-8`,
      ...(path in headers ? headers[path] : {}),
    });
    response.end(files[path]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
