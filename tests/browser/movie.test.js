// The animation as a GIF and as a video, decoded again and compared with the canvas.

import assert from "node:assert/strict";
import { test } from "node:test";
import { change, pageUrl, picture, press, saved, settle, useBrowser } from "./harness.js";

const { open, blank } = useBrowser();
const QUERY = "n=5&view=construction&from=2&to=4&theme=light";

/** The canvas at rest on each frame, at the size that a slide is laid out for. */
async function stills(page, frames) {
  await page
    .locator(".screen")
    .first()
    .evaluate((screen) => (screen.style = "flex: none; width: 960px; height: 540px"));
  const pictures = [];
  for (const frame of frames) pictures.push(await change(page, { frame }).then(() => picture(page)));
  return pictures;
}

/** For the first and last pictures of a file, the share of the ink that differs from each still. */
function compare(page, file, type, pictures) {
  const inPage = async ([base64, type, pictures]) => {
    const data = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
    const grey = (source) => {
      const context = new OffscreenCanvas(480, 270).getContext("2d");
      Object.assign(context, { fillStyle: "#fffdf8", imageSmoothingQuality: "high" }).fillRect(0, 0, 480, 270);
      context.drawImage(source, 0, 0, 480, 270);
      return [...context.getImageData(0, 0, 480, 270).data.filter((_, i) => i % 4 === 1)];
    };
    const [ends, facts] = [[], {}];
    if (type === "image/gif") {
      const decoder = new ImageDecoder({ data, type });
      await decoder.tracks.ready;
      await decoder.completed;
      for (const frameIndex of [0, decoder.tracks.selectedTrack.frameCount - 1]) {
        const { image } = await decoder.decode({ frameIndex });
        ends.push(grey(image));
        Object.assign(facts, { height: image.displayHeight, seconds: (image.timestamp + image.duration) / 1e6 });
      }
    } else {
      const video = Object.assign(document.createElement("video"), {
        src: URL.createObjectURL(new Blob([data], { type })),
      });
      await new Promise((resolve) => (video.onloadeddata = resolve));
      for (const time of [0.1, video.duration - 0.1]) {
        // At `seeked` a canvas may still be given the picture from before, so this waits for the one that was sought.
        await new Promise((resolve, reject) => {
          const check = (_, { mediaTime }) =>
            Math.abs(mediaTime - time) < 0.05 ? resolve() : video.requestVideoFrameCallback(check);
          video.requestVideoFrameCallback(check);
          video.currentTime = time;
          setTimeout(() => reject(new Error(`The video shows no picture at ${time} s.`)), 30_000);
        });
        ends.push(grey(video));
      }
      Object.assign(facts, { height: video.videoHeight, seconds: video.duration });
    }
    const images = pictures.map((src) => Object.assign(new Image(), { src }));
    await Promise.all(images.map((image) => image.decode()));
    const share = (a, b) =>
      a.filter((value, i) => Math.abs(value - b[i]) > 40).length / b.filter((value) => value < 213).length;
    return { ...facts, misses: ends.map((end) => images.map((image) => share(end, grey(image)))) };
  };
  return page.evaluate(inPage, [file.toString("base64"), type, pictures]);
}

function assertMatches({ misses: [[same, other], [earlier, last]] }) {
  assert.ok(same < 0.08 && last < 0.08 && other > 0.3 && earlier > 0.3, String([same, other, earlier, last]));
}

async function sharing(page) {
  await press(page, "Share");
  await page.getByLabel("Pace").selectOption("4");
  await page.getByLabel("Captions").uncheck();
}

test("a GIF and an MP4 show the canvas's pictures, for the same time", async (t) => {
  const page = await open(t, QUERY);
  const pictures = await stills(page, [2, 4]);
  await sharing(page);
  const gif = await compare(page, await saved(page, "GIF"), "image/gif", pictures);
  await page.getByLabel("Size").selectOption("1080");
  const file = await saved(page, "MP4");
  const video = await compare(page, file, "video/mp4", pictures);
  [gif, video].forEach(assertMatches);
  assert.match(file.toString("latin1"), /^....ftyp[^]*avc1/s);
  assert.deepEqual([gif.height, video.height], [720, 1080]);
  assert.ok(gif.seconds > 3 && Math.abs(gif.seconds - video.seconds) < 0.1, `${gif.seconds} ${video.seconds}`);
  await page.getByLabel("Captions").check();
  assert.ok((await compare(page, await saved(page, "GIF"), "image/gif", pictures)).misses[1][1] > 0.3);
});

test("without H.264 the video is WebM", async (t) => {
  const page = await blank(t);
  await page.addInitScript(() => {
    const isSupported = VideoEncoder.isConfigSupported.bind(VideoEncoder);
    VideoEncoder.isConfigSupported = async (config) =>
      config.codec.startsWith("avc") ? { supported: false } : isSupported(config);
  });
  await page.goto(pageUrl(QUERY));
  await settle(page);
  const pictures = await stills(page, [2, 4]);
  await sharing(page);
  const file = await saved(page, "MP4");
  assert.match(file.toString("latin1", 0, 64), /webm/);
  assertMatches(await compare(page, file, "video/webm", pictures));
});

test("one that is too long is refused at once, and a chapter can be cancelled", async (t) => {
  const page = await open(t, "n=257&frame=30");
  page.on("download", () => assert.fail("nothing is to be saved"));
  await press(page, "Share");
  await press(page, "GIF");
  assert.match(
    await page.locator("dialog .failure").textContent(),
    /It lasts \d:\d\d, and the limit is 3:00. Choose one chapter/,
  );
  await page.getByLabel("Part").selectOption("chapter");
  await page.getByLabel("Size").selectOption("1080");
  await press(page, "MP4");
  await page.waitForFunction(() => document.querySelector("dialog progress")?.value > 0);
  await press(page, "Cancel");
  await page.getByText("Cancelled.").waitFor();
});
