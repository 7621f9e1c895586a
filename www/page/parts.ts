/** Parts of the page that stay packed in its markup until they are asked for. */

import { gunzipSync } from "fflate";
import { bytesOfBase64 } from "../core/load";

export function unpackPart(template: HTMLTemplateElement): string {
  return new TextDecoder().decode(gunzipSync(bytesOfBase64(template.content.textContent)));
}
