import type { IncomingMessage } from 'node:http';

const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-real-ip', 'via'];

export const isLoopback = (address: string): boolean => /^(::ffff:)?127\.|^::1$/.test(address);

/**
 * Whether a request comes from a browser on this computer. A proxy's come from loopback too, but it adds a header,
 * passes on another host's name or, like nginx at its defaults, speaks HTTP/1.0.
 */
export function isFromThisComputer({ socket, headers, httpVersion }: IncomingMessage): boolean {
  return (
    isLoopback(String(socket.remoteAddress)) &&
    /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(String(headers.host)) &&
    httpVersion !== '1.0' &&
    !PROXY_HEADERS.some((name) => name in headers)
  );
}
