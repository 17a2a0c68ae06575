import { transfer } from 'comlink';
import { t } from '../i18n/translate.ts';
import { connect } from './connection.ts';
import type { GifApi } from './gif.worker.ts';
import GifWorker from './gif.worker.ts?worker';

export interface GifFrame {
  pixels: ImageData;
  milliseconds: number;
}

/** A looping GIF, encoded in a worker of its own. An abort ends that worker at once. */
export async function encodeGif(frames: AsyncIterable<GifFrame>, signal: AbortSignal): Promise<Blob> {
  const connection = await connect<GifApi>(() => new GifWorker({ name: 'gif' }));
  if (!connection) throw new Error(t('Its background worker did not start. Check the connection.'));
  signal.addEventListener('abort', () => connection.close());
  try {
    signal.throwIfAborted();
    for await (const { pixels, milliseconds } of frames) {
      const { data, width, height } = pixels;
      await connection.call((remote) =>
        remote.add(transfer(data, [data.buffer]), width, height, milliseconds),
      );
    }
    const bytes = await connection.call((remote) => remote.finish());
    return new Blob(bytes ? [bytes] : [], { type: 'image/gif' });
  } finally {
    connection.close();
  }
}
