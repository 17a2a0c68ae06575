import { preferredLanguage } from '../i18n/languages.ts';
import { readHash, writeHash } from '../settings/link.ts';
import { DEFAULTS, type Settings, WELCOME } from '../settings/settings.ts';
import { dismiss, notify, useStore } from './store.ts';

/** Safari throws after about 100 history calls in 30 seconds. */
const WRITE_INTERVAL = 350;

/** Changes that the Back button undoes one at a time. Slider moves only replace the current entry. */
const isNewPlace = (now: Settings, before: Settings): boolean =>
  now.view !== before.view ||
  now.data !== before.data ||
  now.step !== before.step ||
  now.steps.join() !== before.steps.join();

/** Keeps the settings and the address bar in step, in both directions. `bare` is what an address without settings opens. */
export function followAddress(bare = { ...WELCOME, lang: preferredLanguage(navigator.languages) }): void {
  let written = useStore.getState().settings;
  /** As it was last read or written. */
  let hash = '';
  let opened = '';
  let problems: string[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const complain = (): void => {
    problems.forEach(dismiss);
    problems = readHash(opened).problems;
    problems.forEach(notify);
  };

  const read = (): void => {
    opened = hash = location.hash;
    written = readHash(hash, hash ? DEFAULTS : bare).settings;
    useStore.setState({ settings: written });
    complain();
  };

  const write = (): void => {
    timer = undefined;
    const { settings, rested } = useStore.getState();
    if (settings !== rested) return;
    // A link that has just been followed is about to be read, and must not be written over.
    if (settings === written || location.hash !== hash) return;
    timer = setTimeout(write, WRITE_INTERVAL);
    // An embed must not add entries to its host page's history.
    const isPush = isNewPlace(settings, written) && window.parent === window;
    written = settings;
    try {
      history[isPush ? 'pushState' : 'replaceState'](null, '', writeHash(settings));
      hash = location.hash;
    } catch {
      // Some sandboxes refuse history changes. The settings live on in the store.
    }
  };

  read();
  addEventListener('hashchange', read);
  useStore.subscribe(({ rested }, before) => {
    if (rested !== before.rested && timer === undefined) write();
  });
  // A link is read before its language has loaded.
  useStore.subscribe(({ language, notices }, before) => {
    if (language !== before.language && notices.includes(problems[0])) complain();
  });
}
