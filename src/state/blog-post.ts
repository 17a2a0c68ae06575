// What a downloaded file does in a post's frame, where no script of ours is in the post itself.
import { themeAround, watchColour } from '../element/host-theme.ts';
import { PRINTABLE_MILLISECONDS } from '../element/messages.ts';
import { update } from './store.ts';

/** Nothing in a post of another origin, or on a disk. */
function ownFrame(): Element | null {
  try {
    // In WebKit, `frameElement` would give the post's own nodes this window's prototypes, and break its `instanceof`.
    return (
      [...parent.document.querySelectorAll('iframe')].find((one) => one.contentWindow === window) ??
      frameElement
    );
  } catch {
    return null;
  }
}

/** A post that cannot be seen is taken to be light, as most are. */
export function followPostsTheme(): void {
  const frame = ownFrame();
  const follow = (): void => update({ theme: frame ? themeAround(frame) : 'light' });
  follow();
  const listening = new AbortController();
  addEventListener('pagehide', ({ persisted }) => persisted || listening.abort());
  if (frame) watchColour(frame, follow, listening.signal);
}

/** The file is in the cache now. So the post's other frames of it need no download, and can get ready for a print. */
export function loadLazySiblings(): void {
  const address = ownFrame()?.getAttribute('src');
  if (!address) return;
  setTimeout(() => {
    for (const frame of parent.document.querySelectorAll('iframe[loading=lazy]'))
      if (frame.getAttribute('src') === address) frame.setAttribute('loading', 'eager');
  }, PRINTABLE_MILLISECONDS);
}
