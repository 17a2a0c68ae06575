// Reads one inbox, in a hidden frame of the explorer. So the explorer, which may hold a user's own data, keeps a
// policy that allows no other origin.
import { allowConnectionsTo } from '../shared/policy.ts';
import { readInbox, type Subscription } from './stream.ts';

// This throws in another site's frame.
if (parent !== window && parent.location.origin === location.origin) {
  const subscription = JSON.parse(decodeURIComponent(location.hash.slice(1))) as Subscription;
  allowConnectionsTo([subscription.inbox]);
  void readInbox(subscription, (news) => {
    parent.postMessage(news, location.origin);
  });
}
