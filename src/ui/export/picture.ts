import greek from '@fontsource-variable/source-sans-3/files/source-sans-3-greek-wght-normal.woff2?inline';
import latin from '@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?inline';
import { activeLanguage } from '../../i18n/catalogue.ts';
import { wrapped } from '../../i18n/lines.ts';
import { sum } from '../../ldp/numeric/arrays.ts';
import { textWidth } from '../figure/text-width.ts';

const SVG = 'http://www.w3.org/2000/svg';
const FONT =
  '"Source Sans 3", "Source Sans Pro", Calibri, Helvetica, Arial, "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif';
const MARGIN = 20;
const BADGE_WIDTH = 170;
const CHART_GAP = 8;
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
  /** Whose data and method it shows, on a line under the settings. */
  credit?: string;
  /** For one frame of many: the value that it shows, and how far along it is. */
  badge?: { text: string; share: number };
}

/** A figure's charts as they stood on the page, with the colours around them. */
export interface Charts {
  drawing: SVGElement;
  width: number;
  height: number;
  colours: Record<'paper' | 'ink' | 'muted' | 'rule', string>;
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
    if (style.display === 'none') copies[i].remove();
    copies[i].removeAttribute('class');
    copies[i].removeAttribute('style');
  });
  return copy;
}

export function captureCharts(figure: Element): Charts {
  const charts = [...figure.querySelectorAll<SVGSVGElement>('svg.chart')];
  const boxes = charts.map((chart) => chart.getBoundingClientRect());
  const { left, width } = (figure.querySelector('.plot') ?? figure).getBoundingClientRect();
  const top = Math.min(...boxes.map((box) => box.top));
  const drawing = element('g', {});
  charts.forEach((chart, i) => {
    const copy = drawing.appendChild(selfContained(chart));
    copy.setAttribute('overflow', 'visible');
    copy.setAttribute('x', String(boxes[i].left - left));
    copy.setAttribute('y', String(boxes[i].top - top));
  });
  const [paper, ink, muted, rule] = ['paper', 'ink', 'muted', 'rule'].map((name) =>
    getComputedStyle(figure).getPropertyValue(`--${name}`).trim(),
  );
  const height = Math.max(0, ...boxes.map((box) => box.bottom - top));
  return { drawing, width, height, colours: { paper, ink, muted, rule } };
}

/** One band of a picture, drawn from y = 0. */
interface Band {
  nodes: SVGElement[];
  height: number;
}

const DOT = ' · ';

/** Breaks a list at its dots where it can, so that a setting stays with its value. */
function linesOf(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const item of text.split(DOT)) {
    const last = lines.at(-1);
    if (last !== undefined && fits(last + DOT + item)) lines[lines.length - 1] += DOT + item;
    else lines.push(...wrapped(item, fits));
  }
  return lines;
}

function paragraph(text: string, size: number, weight: number, fill: string, width: number): Band {
  const lines = linesOf(text, (line) => textWidth(line, { size, isBold: weight > 400 }) <= width);
  const leading = Math.round(1.4 * size);
  return {
    nodes: lines.map((line, i) =>
      element('text', { y: size + i * leading, 'font-size': size, 'font-weight': weight, fill }, line),
    ),
    height: lines.length * leading,
  };
}

function footLines(settings: string, credit?: string): string[] {
  const signed = (line: string): string => `${line} · Wavelet LDP Explorer`;
  return credit ? [settings, signed(credit)].filter(Boolean) : [signed(settings)];
}

function bandsOf(
  { drawing, width, height, colours }: Charts,
  { title, summary, settings, credit, badge }: Captions,
): Band[] {
  const { ink, muted, rule } = colours;
  const heading = paragraph(title, 19, 600, ink, width - (badge ? BADGE_WIDTH + MARGIN : 0));
  if (badge) {
    const track = { x: width - BADGE_WIDTH, y: 26, height: 3, rx: 1.5 };
    heading.height = Math.max(heading.height, 34);
    heading.nodes.push(
      element(
        'text',
        { x: width, y: 19, 'text-anchor': 'end', 'font-size': 21, 'font-weight': 600, fill: ink },
        badge.text,
      ),
      element('rect', { ...track, width: BADGE_WIDTH, fill: rule }),
      element('rect', { ...track, width: badge.share * BADGE_WIDTH, fill: ink }),
    );
  }
  drawing.setAttribute('transform', `translate(0,${CHART_GAP})`);
  return [
    heading,
    paragraph(summary, 15, 400, ink, width),
    { nodes: [drawing], height: height && height + 2 * CHART_GAP },
    ...footLines(settings, credit).map((line) => paragraph(line, 12, 400, muted, width)),
  ];
}

function serialised(root: SVGElement): string {
  // It chooses among the forms that Chinese and Japanese give one character.
  root.setAttribute('lang', activeLanguage());
  // A column's name may hold control characters, which XML forbids.
  return new XMLSerializer().serializeToString(root).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}

/** Standalone SVGs of charts between their captions. They share one layout, so that as frames they do not jump. */
export function toSvgs(stills: { charts: Charts; captions: Captions }[]): string[] {
  const pictures = stills.map(({ charts, captions }) => bandsOf(charts, captions));
  const heights = pictures[0].map((_, band) => Math.max(...pictures.map((bands) => bands[band].height)));
  const topOf = (band: number): number => Math.ceil(MARGIN + sum(heights.slice(0, band)));
  return stills.map(({ charts, captions }, i) => {
    const width = Math.ceil(charts.width + 2 * MARGIN);
    const height = topOf(heights.length) + MARGIN;
    const root = element('svg', {
      'font-family': FONT,
      'text-rendering': 'geometricPrecision',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
    });
    root.append(
      element('title', {}, captions.title),
      element('style', {}, FONT_FACES),
      element('rect', { width: '100%', height: '100%', fill: charts.colours.paper }),
    );
    pictures[i].forEach(({ nodes }, band) =>
      root.appendChild(element('g', { transform: `translate(${MARGIN},${topOf(band)})` })).append(...nodes),
    );
    return serialised(root);
  });
}

/** The charts alone on white, at a width in inches. The captions are only in its description. */
export function bareSvg(
  { drawing, ...size }: Charts,
  { title, summary, settings }: Captions,
  { font, margin, inches }: { font: string; margin: number; inches: number },
): string {
  const [width, height] = [size.width, size.height].map((length) => Math.ceil(length + 2 * margin));
  const root = element('svg', {
    'font-family': font,
    width: `${inches}in`,
    height: `${((inches * height) / width).toFixed(3)}in`,
    viewBox: `0 0 ${width} ${height}`,
  });
  drawing.setAttribute('transform', `translate(${margin},${margin})`);
  root.append(
    element('desc', {}, [title, summary, settings].join(' · ')),
    element('rect', { width, height, fill: '#fff' }),
    drawing,
  );
  return serialised(root);
}

export const toSvg = (figure: Element, captions: Captions): string =>
  toSvgs([{ charts: captureCharts(figure), captions }])[0];
