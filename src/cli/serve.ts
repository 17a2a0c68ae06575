import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface Served {
  /** Ends with a slash. */
  url: string;
  close: () => void;
}

/** Answers on loopback only. Port 0 takes any free one. */
export function listen(handler: RequestListener, port = 0): Promise<Served> {
  const server = createServer(handler);
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () =>
      resolve({
        url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
        close: () => server.close().closeAllConnections(),
      }),
    );
  });
}

/** The forms that sirv reads rightly. A server may answer any other with the whole file. */
function isPlainRange(range: string): boolean {
  const ends = /^bytes=(\d{1,15})-([1-9]\d{0,14})?$/.exec(range);
  return ends !== null && Number(ends[1]) <= Number(ends[2] ?? Infinity);
}

/** A fault in answering one request ends that request, and never the server. */
function guarded(handler: RequestListener): RequestListener {
  return (request, response) => {
    // sirv pipes a file in, and neither hears its errors nor closes it when the client leaves.
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    if (!isPlainRange(request.headers.range ?? '')) delete request.headers.range;
    try {
      handler(request, response);
    } catch {
      response.destroy();
    }
  };
}

export function serveFolder(folder: string, port = 0): Promise<Served> {
  return listen(guarded(sirv(folder, { etag: true, maxAge: 0 })), port);
}
