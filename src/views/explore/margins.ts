import type { Margins } from '../../charts/geometry/coefficient-marks.ts';
import { methodLabel } from '../../i18n/methods.ts';
import { t } from '../../i18n/translate.ts';
import type { Settings } from '../../settings/settings.ts';
import { hasBalance } from './coefficient-reading.ts';

/** What gives the distribution and the coefficients one x axis. Labels that come and go count, so that it holds still. */
export const marginsOf = (settings: Settings): Margins => ({
  hasBalance: hasBalance(settings),
  showsGroups: settings.groups,
  endLabels: [
    ...settings.methods.map(methodLabel),
    t('95% band'),
    t('Other runs'),
    t('Up to level {level}', { level: 10 }),
  ],
});
