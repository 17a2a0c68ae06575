import { useSyncExternalStore } from 'react';

interface Media {
  subscribe: (onChange: () => void) => () => void;
  matches: () => boolean;
}

const watched = new Map<string, Media>();

/** Every gliding mark asks about reduced motion, so each query is parsed only once. */
function mediaOf(query: string): Media {
  let list: MediaQueryList | undefined;
  const listOf = (): MediaQueryList => (list ??= matchMedia(query));
  const media = watched.get(query) ?? {
    subscribe(onChange) {
      listOf().addEventListener('change', onChange);
      return () => listOf().removeEventListener('change', onChange);
    },
    matches: () => listOf().matches,
  };
  watched.set(query, media);
  return media;
}

export function useMedia(query: string): boolean {
  const { subscribe, matches } = mediaOf(query);
  return useSyncExternalStore(subscribe, matches, () => false);
}
