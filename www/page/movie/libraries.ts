/** What the encoders take from their libraries. The page's own script has only the types. */

export { GIFEncoder, nearestColorIndex } from "gifenc";
export {
  BufferTarget,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
  canEncodeVideo,
} from "mediabunny";
