import { msg, type Text } from '../../i18n/translate.ts';
import { DEFAULTS, type Settings } from '../../settings/settings.ts';

interface Claim {
  text: Text;
  /** Where the figure that measures it differs from a link's defaults. */
  keys: Partial<Settings>;
}

/** As many people as the paper's incomes have. */
const LARGE_AND_SPIKY = { data: 'work', n: 2_300_000, resample: true } as const;

/** The paper's claims. Each id names its picture in docs/results.md, which `npm run figures` draws from here. */
export const CLAIMS: Record<string, Claim> = {
  spiky: {
    text: msg('On large, spiky data, Wavelet beats bins, Square Wave (SW) and the Wiener filter.'),
    keys: { ...LARGE_AND_SPIKY, full: 'error-vs-eps', methods: ['wavelet', 'binning-64', 'sw-em', 'dw'] },
  },
  hierarchy: {
    text: msg('On the same spiky data, Wavelet beats a hierarchy of histograms.'),
    keys: { ...LARGE_AND_SPIKY, full: 'error-vs-eps', methods: ['wavelet', 'hh'] },
  },
  bound: {
    text: msg('On spiky data, the J that Wavelet’s error bound picks is about the best.'),
    keys: { ...LARGE_AND_SPIKY, full: 'error-vs-j', methods: ['wavelet', 'sw-em'] },
  },
  combs: {
    text: msg('Wavelet’s lead over Square Wave (SW) grows as the data’s stripes get finer.'),
    keys: { data: 'comb', full: 'combs', methods: ['wavelet', 'sw-em'] },
  },
  'strong-privacy': {
    text: msg('Wavelet wins on smooth data too, from strong privacy (a small ε) to weak.'),
    keys: { data: 'beta', full: 'error-vs-eps', methods: ['wavelet', 'hh', 'sw-em'] },
  },
};

export const settingsOf = ({ keys }: Claim): Settings => ({ ...DEFAULTS, view: 'tradeoffs', ...keys });

/** The claim whose figure these settings show. The reader may have changed the rest, such as the error or ε. */
export const claimIn = (settings: Settings): Claim | undefined =>
  Object.values(CLAIMS).find((claim) =>
    (['full', 'data', 'n', 'methods'] as const).every(
      (key) => String(settings[key]) === String(settingsOf(claim)[key]),
    ),
  );
