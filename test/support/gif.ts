import { decompressFrames, parseGIF } from 'gifuct-js';

/** Each frame as it is shown, in shades of grey, decoded by another library than the one that encoded it. */
export function decodeGif(bytes) {
  const gif = parseGIF(new Uint8Array(bytes).buffer);
  const { width, height } = gif.lsd;
  const screen = new Uint8Array(width * height);
  const frames = decompressFrames(gif, true).map(({ dims, patch }) => {
    for (let i = 0; i < dims.width * dims.height; i++) {
      const at = (dims.top + Math.floor(i / dims.width)) * width + dims.left + (i % dims.width);
      if (patch[4 * i + 3] > 0) screen[at] = patch[4 * i + 1];
    }
    return screen.slice();
  });
  return { width, height, frames, loops: bytes.includes('NETSCAPE2.0\x03\x01\0\0') };
}

/** Where a frame's label stands, in the GIF's pixels. */
const LABEL = { left: 600, top: 22, width: 180, height: 30, right: 776.5, baseline: 45.9, size: 24.7 };

/** For each frame, the one of `labels` that its corner looks most like. `run` runs a function in the explorer's page. */
export async function readLabels({ width, frames }, labels, run) {
  const patterns = await run(
    async ([texts, box]) => {
      const font = `600 ${box.size}px "Source Sans 3"`;
      await document.fonts.load(font, texts.join());
      return texts.map((text) => {
        const pen = document.createElement('canvas').getContext('2d');
        Object.assign(pen, { font, textAlign: 'right' });
        pen.fillText(text, box.right - box.left, box.baseline - box.top);
        return [...pen.getImageData(0, 0, box.width, box.height).data.filter((_, i) => i % 4 === 3)];
      });
    },
    [labels, LABEL],
  );
  return frames.map((frame) => {
    const inkAt = (i) =>
      255 - frame[(LABEL.top + Math.floor(i / LABEL.width)) * width + LABEL.left + (i % LABEL.width)];
    // Engines round a text's place differently, so each pattern may slide by a pixel.
    const slides = [-LABEL.width, 0, LABEL.width].flatMap((down) => [down - 1, down, down + 1]);
    const distances = patterns.map((pattern) =>
      Math.min(
        ...slides.map((slide) =>
          pattern.reduce((total, _, i) => total + (inkAt(i) - (pattern[i + slide] ?? 0)) ** 2, 0),
        ),
      ),
    );
    return labels[distances.indexOf(Math.min(...distances))];
  });
}

/** In pixels, more than the captions take. They differ from frame to frame whatever the charts do. */
const CAPTIONS = { above: 140, below: 110 };

/** The frames' charts, without their captions. */
export const chartsOf = ({ width, frames }) =>
  frames.map((frame) =>
    Buffer.from(frame.subarray(CAPTIONS.above * width, -CAPTIONS.below * width)).toString('latin1'),
  );
