/** An inbox's address with its final slash; nothing if it is not one to send codes to. */
export function inboxAddress(given: string): string | undefined {
  try {
    const { protocol, username, password, hostname, search, hash, origin, pathname } = new URL(given);
    // The host goes into a page's security policy, where * and ; have meanings.
    const isPlain = /^([\w.-]+|\[[\da-f:]+\])$/.test(hostname) && !username && !password && !search && !hash;
    return isPlain && /^https?:$/.test(protocol) ? origin + pathname.replace(/\/?$/, '/') : undefined;
  } catch {
    return undefined;
  }
}

/** As ntfy has it. A poll's topic is its id. */
export const isTopic = (name: string): boolean => /^[-\w]{1,64}$/.test(name);
