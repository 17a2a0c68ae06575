import greek from '@fontsource-variable/source-sans-3/files/source-sans-3-greek-wght-normal.woff2?inline';
import latin from '@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?inline';

const SVG = 'http://www.w3.org/2000/svg';
const FONT = '"Source Sans 3", "Source Sans Pro", Calibri, Helvetica, Arial, sans-serif';
const MARGIN = 20;
const PNG_SCALE = 3;
const STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linejoin',
  'paint-order',
  'opacity',
  'font-size',
  'font-weight',
  'stroke-linecap',
];
const FONT_FACES = [
  [greek, 'U+0370-03FF'],
  [latin, 'U+0000-02FF,U+2000-22FF'],
]
  .map(
    ([url, range]) =>
      `@font-face{font-family:"Source Sans 3";font-weight:200 900;src:url(${url});unicode-range:${range}}`,
  )
  .join('');

export interface Captions {
  title: string;
  summary: string;
  settings: string;
}

function element(name: string, attributes: Record<string, string | number>, text?: string): SVGElement {
  const node = document.createElementNS(SVG, name);
  for (const [attribute, value] of Object.entries(attributes)) node.setAttribute(attribute, String(value));
  if (text) node.textContent = text;
  return node;
}

/** A copy that needs no style sheet: each computed style becomes an attribute. */
function selfContained(chart: SVGSVGElement): SVGSVGElement {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [chart, ...chart.querySelectorAll('*')].forEach((original, i) => {
    const style = getComputedStyle(original);
    for (const name of STYLES)
      copies[i].setAttribute(name, style.getPropertyValue(name).replaceAll('px', ''));
    copies[i].removeAttribute('class');
    copies[i].removeAttribute('style');
  });
  return copy;
}

function wrapped(text: string, font: string, width: number): string[] {
  const ruler = document.createElement('canvas').getContext('2d');
  if (!ruler) return [text];
  ruler.font = font;
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && ruler.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The figure's charts as they stand on the page, between its captions, in one standalone SVG. */
export function toSvg(figure: Element, { title, summary, settings }: Captions): string {
  const charts = [...figure.querySelectorAll<SVGSVGElement>('svg.chart')];
  const boxes = charts.map((chart) => chart.getBoundingClientRect());
  const { left, width } = (figure.querySelector('.plot') ?? figure).getBoundingClientRect();
  const top = Math.min(...boxes.map((box) => box.top));
  const colour = (name: string): string => getComputedStyle(figure).getPropertyValue(name).trim();
  const root = element('svg', { 'font-family': FONT });
  root.append(
    element('title', {}, title),
    element('style', {}, FONT_FACES),
    element('rect', { width: '100%', height: '100%', fill: colour('--paper') }),
  );

  let y = MARGIN;
  const write = (text: string, size: number, weight: number, ink: string): void => {
    for (const line of wrapped(text, `${weight} ${size}px ${FONT}`, width)) {
      root.append(
        element(
          'text',
          { x: MARGIN, y: y + size, 'font-size': size, 'font-weight': weight, fill: colour(ink) },
          line,
        ),
      );
      y += Math.round(1.4 * size);
    }
  };
  write(title, 19, 600, '--ink');
  write(summary, 15, 400, '--ink');
  charts.forEach((chart, i) => {
    const copy = root.appendChild(selfContained(chart));
    copy.setAttribute('x', String(MARGIN + boxes[i].left - left));
    copy.setAttribute('y', String(y + 8 + boxes[i].top - top));
  });
  if (charts.length > 0) y += Math.max(...boxes.map((box) => box.bottom)) - top + 16;
  write(`${settings} · Wavelet LDP Explorer`, 12, 400, '--muted');

  const size = [Math.ceil(width + 2 * MARGIN), Math.ceil(y + MARGIN)];
  root.setAttribute('width', String(size[0]));
  root.setAttribute('height', String(size[1]));
  root.setAttribute('viewBox', `0 0 ${size.join(' ')}`);
  // A column's name may hold control characters, which XML forbids.
  return new XMLSerializer().serializeToString(root).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}

export async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: PNG_SCALE * image.width,
    height: PNG_SCALE * image.height,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large.')))),
  );
}
