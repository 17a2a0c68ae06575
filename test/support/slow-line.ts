import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../../src/cli/serve.ts';

/** The site behind one slow line, on which files queue. A browser's own throttle would leave out its workers. */
export function behindSlowLine(siteUrl, bitsPerSecond) {
  let freeAt = 0;
  return listen((request, response) =>
    get(new URL(request.url, siteUrl), { headers: request.headers }, async (answer) => {
      const body = Buffer.concat(await answer.toArray());
      freeAt = Math.max(freeAt, performance.now()) + (8000 * body.length) / bitsPerSecond;
      await sleep(freeAt - performance.now());
      response.writeHead(answer.statusCode, answer.headers).end(body);
    }),
  );
}
