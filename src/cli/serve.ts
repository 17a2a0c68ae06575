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

export function serveFolder(folder: string, port = 0): Promise<Served> {
  return listen(sirv(folder, { etag: true, maxAge: 0 }), port);
}
