/** From now on, the page can connect only to these addresses' origins, or with none, to nothing. It cannot be undone. */
export function allowConnectionsTo(addresses: string[]): void {
  const origins = new Set(addresses.map((address) => new URL(address).origin));
  // A policy cannot name an IPv6 address, but 'self' matches one.
  const sources = [...origins].map((origin) => (origin === location.origin ? "'self'" : origin));
  document.head.append(
    Object.assign(document.createElement('meta'), {
      httpEquiv: 'Content-Security-Policy',
      content: `connect-src ${sources.join(' ') || "'none'"}`,
    }),
  );
}
