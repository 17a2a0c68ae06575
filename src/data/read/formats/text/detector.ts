import { DEFLATED_WASM, EncodingDetector, instantiate } from '#chardetng';
import { inflateSync } from 'fflate';
import { t } from '../../../../i18n/translate.ts';
import { fromBase64Url } from '../../../base64url.ts';
import { explained } from '../../limits.ts';
import type { Encoding } from './encodings.ts';

/** The detector takes a site's country as a hint. Without a Western one, it reads “£12” as the Polish “Ł12”. */
const WESTERN_DOMAIN = 'uk';

const cannotRun = (cause: string): string =>
  t('The text is not UTF-8, and its encoding cannot be detected here ({cause}). Save it as UTF-8.', {
    cause,
  });

let started: Promise<void> | undefined;

/** The guess of chardetng, which is Firefox's detector. */
export async function detectEncoding(sample: Uint8Array): Promise<Encoding> {
  await explained(cannotRun, () => (started ??= instantiate(inflateSync(fromBase64Url(DEFLATED_WASM)))));
  const detector = EncodingDetector.new();
  detector.feed(sample);
  const label = detector.guess(WESTERN_DOMAIN).toLowerCase();
  detector.free();
  // GB18030 holds all of GBK, and Node decodes the rest of it only under its own name.
  return label === 'gbk' ? 'gb18030' : (label as Encoding);
}
