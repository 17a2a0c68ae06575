import { once } from 'node:events';
import { expect, test } from 'vitest';
import { GuestLine } from '../../src/worker/lab/guest-line.ts';

test('a message that nobody asked for closes the line, so that no flood can follow', async () => {
  const { port1, port2 } = new MessageChannel();
  const line = new GuestLine(port1);
  port2.onmessage = () => port2.postMessage({ hasRandomise: true, hasEstimate: false });
  expect(await line.start()).toEqual({ hasEstimate: false });
  port2.postMessage('unasked');
  await once(port2, 'close');
  await expect(line.start()).rejects.toMatchObject({ fault: { cause: 'forged' } });
});
