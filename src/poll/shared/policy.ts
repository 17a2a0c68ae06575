/** From now on, the page can connect to that address's origin alone, or with none, to nothing. It cannot be undone. */
export function allowConnectionsTo(address: string | undefined): void {
  const origin = address && new URL(address).origin;
  // A policy cannot name an IPv6 address, but 'self' matches one.
  const source = origin === location.origin ? "'self'" : (origin ?? "'none'");
  document.head.append(
    Object.assign(document.createElement('meta'), {
      httpEquiv: 'Content-Security-Policy',
      content: `connect-src ${source}`,
    }),
  );
}
