import { t } from '../../i18n/translate.ts';
import { createWorkers } from '../../worker/client.ts';
import { notify } from '../store.ts';

export const workers = createWorkers(() =>
  notify(t('A background worker stopped and was replaced. Your settings and data are unchanged.')),
);
