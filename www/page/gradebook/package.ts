/** The SCORM 1.2 zip of an exercise. */

import { strToU8, zipSync } from "fflate";
import { escaped, offlinePage, type Shared } from "../snippets";

function manifest(title: string): string {
  const name = `<title>${escaped(title.replace(/\p{Cc}/gu, " ").slice(0, 200))}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="cyclotome" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="organization">
    <organization identifier="organization">
      ${name}
      <item identifier="item" identifierref="exercise">${name}</item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="exercise" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource>
  </resources>
</manifest>
`;
}

export function scormPackage(shared: Shared): Uint8Array {
  return zipSync({
    "imsmanifest.xml": strToU8(manifest(shared.title)),
    "index.html": strToU8(offlinePage(shared, "embed&scorm")),
  });
}
