import { t } from '../../i18n/translate.ts';

const PNG_SCALE = 3;

/** A letter of each font, in a corner of the picture's margin. */
const PROBES = ['A', 'ε'];
const PROBE_SIZE = 16;
const FONT_WAIT = { milliseconds: 20, times: 200 };

function hasInk(pen: CanvasRenderingContext2D, left: number, size: number): boolean {
  const pixels = new Uint32Array(pen.getImageData(left, 0, size, size).data.buffer);
  return pixels.some((pixel) => pixel !== pixels[0]);
}

/** Paints a figure's SVG on a new canvas, enlarged by a factor that may depend on its width. */
export async function drawOnCanvas(
  svg: string,
  scaleFor: (width: number) => number,
): Promise<CanvasRenderingContext2D> {
  // An image counts as decoded before its fonts are, and until then its text is blank. Only looking can tell.
  const probes = PROBES.map(
    (letter, i) => `<text x="${i * PROBE_SIZE + 3}" y="13" font-size="12" fill="gray">${letter}</text>`,
  );
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg.replace(/<\/svg>$/, `${probes.join('')}$&`))}`;
  await image.decode();
  const scale = scaleFor(image.width);
  const [width, height, size] = [image.width, image.height, PROBE_SIZE].map((length) =>
    Math.round(scale * length),
  );
  const pen = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  });
  if (!pen) throw new Error(t('The picture is too large.'));
  for (let tries = 0; tries < FONT_WAIT.times; tries++) {
    pen.drawImage(image, 0, 0, width, height);
    if (PROBES.every((_, i) => hasInk(pen, i * size, size))) {
      const covered = PROBES.length * size;
      pen.putImageData(pen.getImageData(covered, 0, covered, size), 0, 0);
      return pen;
    }
    await new Promise((resolve) => setTimeout(resolve, FONT_WAIT.milliseconds));
  }
  throw new Error(t('This browser did not draw its text.'));
}

export async function toPng(svg: string): Promise<Blob> {
  const { canvas } = await drawOnCanvas(svg, () => PNG_SCALE);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error(t('The picture is too large.'))))),
  );
}
