import { sentences, t } from '../../../i18n/translate.ts';
import type { Settings } from '../../../settings/settings.ts';
import { captureCharts, type Charts, type Captions, toSvgs } from '../../../ui/export/picture.ts';
import { drawOnCanvas, toPng } from '../../../ui/export/raster.ts';
import { encodeGif, type GifFrame } from '../../../worker/gif.ts';
import type { Script, Shot } from './scripts.ts';
import { openStage } from './stage.tsx';

export interface Picture {
  file: Blob;
  extension: 'gif' | 'png';
  alt: string;
}

interface Job {
  settings: Settings;
  script: Script;
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress: (share: number) => void;
}

interface Still {
  charts: Charts;
  captions: Captions;
}

const FINAL_STOP = /\p{Sentence_Terminal}$/u;
const GIF_WIDTH = 800;
/** About how the time is shared between computing the frames and painting them. The rest is compression. */
const COMPUTING = 0.55;
const PAINTING = 0.3;

async function record({ settings, script: { shots }, signal, onProgress }: Job): Promise<Still[]> {
  const stage = openStage(settings.theme === 'dark', signal);
  const show = ({ patch, playhead = 1 }: Shot): Promise<Captions> =>
    stage.show({ ...settings, ...patch }, playhead);
  try {
    // An axis only widens while it is recorded. Once it has seen the last frame and the first, it holds still.
    await show(shots[shots.length - 1]);
    const stills: Still[] = [];
    for (const [i, shot] of shots.entries()) {
      const texts = await show(shot);
      const captions = {
        ...texts,
        credit: texts.credit?.replace(FINAL_STOP, ''),
        badge: shot.badge,
      };
      stills.push({ charts: captureCharts(stage.element), captions });
      onProgress((COMPUTING * (i + 1)) / shots.length);
    }
    return stills;
  } finally {
    stage.remove();
  }
}

async function* paint(svgs: string[], { script, onProgress }: Job): AsyncGenerator<GifFrame> {
  for (const [i, svg] of svgs.entries()) {
    const pen = await drawOnCanvas(svg, (width) => GIF_WIDTH / width);
    const pixels = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
    yield { pixels, milliseconds: script.shots[i].milliseconds };
    onProgress(COMPUTING + (PAINTING * (i + 1)) / svgs.length);
  }
}

function altOf(stills: Still[], story: string): string {
  const first = stills[0].captions;
  const last = stills[stills.length - 1].captions;
  const title = FINAL_STOP.test(first.title) ? first.title : t('{title}.', { title: first.title });
  if (stills.length === 1) return sentences(title, first.summary);
  const readings =
    first.summary === last.summary
      ? last.summary
      : sentences(
          t('First: {summary}', { summary: first.summary }),
          t('Last: {summary}', { summary: last.summary }),
        );
  return sentences(title, story, readings);
}

/** A GIF of the script's frames, or a PNG if it has only one. */
export async function makePicture(job: Job): Promise<Picture> {
  const stills = await record(job);
  const svgs = toSvgs(stills);
  const alt = altOf(stills, job.script.story);
  return svgs.length === 1
    ? { file: await toPng(svgs[0]), extension: 'png', alt }
    : { file: await encodeGif(paint(svgs, job), job.signal), extension: 'gif', alt };
}
