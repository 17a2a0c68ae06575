// Listens to one inbox, in a hidden frame of the explorer. So the explorer, which may hold a user's own data, keeps a
// policy that allows no other origin.
import type { InboxNews } from '../shared/routes.ts';
import { allowConnectionsTo } from '../shared/policy.ts';

function tell(news: InboxNews): void {
  parent.postMessage(news, location.origin);
}

// This throws in another site's frame.
if (parent !== window && parent.location.origin === location.origin) {
  const address = decodeURIComponent(location.hash.slice(1));
  allowConnectionsTo(address);
  const stream = new EventSource(address);
  for (const name of ['open', 'keepalive']) stream.addEventListener(name, () => tell({ kind: 'alive' }));
  stream.addEventListener('message', ({ data }: MessageEvent<string>) =>
    tell({ kind: 'text', text: String((JSON.parse(data) as { message?: unknown }).message) }),
  );
  stream.addEventListener('error', () => {
    // The explorer tries again, since a browser gives up after a refusal.
    stream.close();
    tell({ kind: 'lost' });
  });
}
