import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import sirv from 'sirv';

export interface Served {
  /** Ends with a slash. */
  url: string;
  /** Where other devices may find it. */
  shared: string[];
  close: () => void;
}

export const LOOPBACK = '127.0.0.1';
export const EVERY_NETWORK = '0.0.0.0';

const urlOf = (address: string, port: number): string =>
  `http://${isIPv6(address) ? `[${address}]` : address}:${port}/`;

/** A server on every network is at loopback for this computer, where browsers also allow a camera. */
function urlsOf({ address, port }: AddressInfo): Omit<Served, 'close'> {
  if (address !== EVERY_NETWORK && address !== '::') {
    const url = urlOf(address, port);
    return { url, shared: address.startsWith('127.') || address === '::1' ? [] : [url] };
  }
  const own = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return {
    url: urlOf(LOOPBACK, port),
    shared: own
      .filter(({ internal, family }) => !internal && family === 'IPv4')
      .map((one) => urlOf(one.address, port)),
  };
}

/** Answers on loopback only, unless given another host. Port 0 takes any free one. */
export function listen(handler: RequestListener, port = 0, host = LOOPBACK): Promise<Served> {
  const server = createServer(handler);
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, host, () =>
      resolve({
        ...urlsOf(server.address() as AddressInfo),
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

export function serveFolder(folder: string, port = 0, host = LOOPBACK): Promise<Served> {
  return listen(guarded(sirv(folder, { etag: true, maxAge: 0 })), port, host);
}
