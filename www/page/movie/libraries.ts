/** The encoders' libraries, as a script of their own. It leaves them on its element. */

import { GIFEncoder, nearestColorIndex } from "gifenc";
import {
  BufferTarget,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
  canEncodeVideo,
} from "mediabunny";

const libraries = {
  GIFEncoder,
  nearestColorIndex,
  BufferTarget,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
  canEncodeVideo,
};

export type Libraries = typeof libraries;

Object.assign(document.currentScript ?? {}, { libraries });
