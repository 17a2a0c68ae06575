import { type RefObject, useEffect } from 'react';
import type { FromEmbed, ToEmbed } from '../../element/messages.ts';
import { t } from '../../i18n/translate.ts';
import { readKeyTexts } from '../../settings/link.ts';
import type { Update } from '../../settings/settings.ts';
import { lessonOf, stepNumber } from '../../settings/lesson-steps.ts';
import { dismiss, notify, update, useStore } from '../../state/store.ts';
import { useClicker } from '../../ui/browser/use-clicker.ts';

function tellHost(message: FromEmbed): void {
  if (parent === window) return;
  parent.postMessage(message, '*');
}

/** An embed holds nothing but what its host gave it and the reader's settings, so any host may hear of them. */
export const updateAndTell: Update = (patch) => {
  const before = useStore.getState().settings;
  update(patch);
  const { settings } = useStore.getState();
  if (settings === before) return;
  tellHost({ waveletLdpChange: { ...settings, step: stepNumber(lessonOf(settings).id) } });
};

/** After a click on the figure, a presenter's keys come here and not to their slides. */
function turnHostsPage(turn: number): void {
  // This is reveal.js's own interface. Any other host gets the keyboard back, for the next press.
  parent.postMessage(JSON.stringify({ method: turn > 0 ? 'next' : 'prev', args: [] }), '*');
  parent.focus();
}

/** Takes settings from the host page, and tells it how tall the content is: on every change, and when it asks. */
export function useHost(box: RefObject<HTMLElement | null>): void {
  useClicker(parent !== window, turnHostsPage);
  useEffect(() => {
    const content = box.current;
    if (!content || parent === window) return;
    const report = (): void =>
      tellHost({
        waveletLdpHeight: Math.ceil(content.getBoundingClientRect().height),
        waveletLdpName: t('A figure on local differential privacy'),
      });
    const onMessage = ({ source, data }: MessageEvent<ToEmbed | string | null>): void => {
      if (source !== parent || !data) return;
      if (data === 'waveletLdpHeight?') report();
      if (typeof data === 'string' || !data.waveletLdpSet) return;
      const { settings, problems, outdates } = readKeyTexts(data.waveletLdpSet, useStore.getState().settings);
      useStore.getState().notices.filter(outdates).forEach(dismiss);
      update(settings);
      problems.forEach(notify);
    };
    const observer = new ResizeObserver(report);
    observer.observe(content);
    addEventListener('message', onMessage);
    // Out of sight, a frame's observers may not run at all.
    report();
    return () => {
      observer.disconnect();
      removeEventListener('message', onMessage);
    };
  }, [box]);
}
