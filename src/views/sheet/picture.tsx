import { RankingChart } from '../../charts/RankingChart.tsx';
import { toPaperSvg } from '../../ui/export/paper.tsx';
import { drawOnCanvas } from '../../ui/export/raster.ts';
import type { SheetContent } from './content.ts';

const PIXELS_WIDE = 760;

/** The sheet's figure as a PNG in an address of its own. Markdown programs refuse an SVG there. */
export async function pictureOf({ figure: { caption, standings, scale } }: SheetContent): Promise<string> {
  const chart = <RankingChart standings={standings} scale={scale} showsBits={false} />;
  const svg = toPaperSvg(chart, { title: caption, summary: '', settings: '' });
  const { canvas } = await drawOnCanvas(svg, (width) => PIXELS_WIDE / width);
  return canvas.toDataURL('image/png');
}
