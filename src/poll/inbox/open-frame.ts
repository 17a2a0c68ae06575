import { LISTEN_PAGE } from '../shared/routes.ts';
import type { Connect } from './listener.ts';
import type { InboxNews } from './stream.ts';

/** Runs `frame.ts` in a new hidden frame. */
export const openFrame: Connect = (subscription, tell) => {
  const frame = Object.assign(document.createElement('iframe'), {
    hidden: true,
    src: `${LISTEN_PAGE}#${encodeURIComponent(JSON.stringify(subscription))}`,
  });
  const onMessage = ({ source, data }: MessageEvent<InboxNews>): void => {
    if (source === frame.contentWindow) tell(data);
  };
  addEventListener('message', onMessage);
  document.body.append(frame);
  return () => {
    removeEventListener('message', onMessage);
    frame.remove();
  };
};
