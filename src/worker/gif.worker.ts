import { expose } from 'comlink';
import { Encoder } from 'modern-gif';

let encoder: Encoder | undefined;

const api = {
  ping: (): true => true,
  /** Every frame has the first one's size. */
  add: (data: Uint8ClampedArray<ArrayBuffer>, width: number, height: number, delay: number): Promise<void> =>
    (encoder ??= new Encoder({ width, height, looped: true })).encode({ data, delay }),
  finish: async (): Promise<ArrayBuffer | undefined> => encoder?.flush(),
};

export type GifApi = typeof api;

expose(api);
