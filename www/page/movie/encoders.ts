/** Pictures into a GIF or a video, one at a time. */

import { channels } from "../../common/theme";
import { html } from "../../dom";
import { say } from "../language";
import { unpackPart } from "../parts";
import type * as Libraries from "./libraries";
import type { MoviePainter } from "./painter";

export interface Encoder {
  ending: string;
  /** Pictures a second. */
  rate: number;
  /** Takes what is on the canvas, to be shown for so many pictures' time. */
  add(count: number): void | Promise<void>;
  finish(): Blob | Promise<Blob>;
  cancel?(): Promise<void>;
}

const script: HTMLScriptElement & { libraries?: typeof Libraries } = html("script");

function loadLibraries(): typeof Libraries {
  const template = document.querySelector<HTMLTemplateElement>("template#encoders");
  if (template && !script.isConnected) {
    script.text = unpackPart(template);
    document.head.append(script);
  }
  if (!script.libraries) throw new Error(say("The page’s Content-Security-Policy does not let the encoder start."));
  return script.libraries;
}

/** It marks a pixel that has not changed. */
const UNCHANGED = 255;

/** One palette serves every picture, so that nothing flickers: each ink in shades, from the paper's colour to its own. */
function paletteOf(colours: string[]): number[][] {
  const [paper = [], ...inks] = [...new Set(colours)].map((colour) => [...channels(colour)].slice(0, 3));
  const shades = Math.floor((UNCHANGED - 1) / inks.length);
  const shade = (ink: number[], i: number): number[] =>
    paper.map((from, channel) => Math.round(from + ((ink[channel] ?? 0) - from) * ((i + 1) / shades) ** 1.4));
  return [paper, ...inks.flatMap((ink) => Array.from({ length: shades }, (_, i) => shade(ink, i)))];
}

export function gifEncoder({ canvas, context, colours }: MoviePainter): Encoder {
  const { GIFEncoder, nearestColorIndex } = loadLibraries();
  const [gif, palette, { width, height }] = [GIFEncoder(), paletteOf(colours), canvas];
  const [known, rate] = [new Map<number, number>(), 20];
  const indexOf = (pixel: number): number => {
    const index =
      known.get(pixel) ?? nearestColorIndex(palette, [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]);
    known.set(pixel, index);
    return index;
  };
  let before: Int32Array | undefined;
  return {
    ending: "gif",
    rate,
    add(count) {
      const pixels = new Int32Array(context.getImageData(0, 0, width, height).data.buffer);
      const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
      for (let i = 0; i < pixels.length; i++) if (pixels[i] !== before?.[i]) indices[i] = indexOf(pixels[i] ?? 0);
      const look = { delay: (1000 * count) / rate, transparent: true, transparentIndex: UNCHANGED, dispose: 1 };
      gif.writeFrame(indices, width, height, before ? look : { ...look, palette });
      before = pixels;
    },
    finish() {
      gif.finish();
      return new Blob([gif.bytesView()], { type: "image/gif" });
    },
  };
}

/** MP4, or WebM where the browser cannot encode H.264. */
export async function videoEncoder({ canvas }: MoviePainter): Promise<Encoder> {
  const { BufferTarget, CanvasSource, Mp4OutputFormat, Output, Quality, WebMOutputFormat, canEncodeVideo } =
    loadLibraries();
  const { width, height } = canvas;
  const rate = 30;
  const quality = new Quality({ bitrate: 3 * width * height });
  let codec: "avc" | "vp9" | "vp8" | undefined;
  for (const other of ["avc", "vp9", "vp8"] as const)
    codec ??= (await canEncodeVideo(other, { width, height, quality })) ? other : undefined;
  if (!codec)
    throw new Error(say("This browser cannot encode video, or not on a page without HTTPS. A GIF works everywhere."));
  const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const [output, source] = [
    new Output({ format, target: new BufferTarget() }),
    new CanvasSource(canvas, { codec, quality }),
  ];
  output.addVideoTrack(source, { frameRate: rate });
  await output.start();
  let added = 0;
  return {
    ending: format.fileExtension.slice(1),
    rate,
    // Slide programs want a steady rate, so a picture at rest is repeated.
    async add(count) {
      for (const end = added + count; added < end; added++) await source.add(added / rate, 1 / rate);
    },
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer ?? ""], { type: format.mimeType });
    },
    cancel: () => output.cancel(),
  };
}
