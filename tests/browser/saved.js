// What the page stored and sent in the release of format 3. The file was recorded from that release, and never changes.

import { readFileSync } from "node:fs";

export const SAVED = JSON.parse(readFileSync(new URL("../data/saved-by-the-page-3.json", import.meta.url), "utf8"));
