import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { hostedAddress, isOnInternet, pageAddress, relativeAddress } from './address.ts';
import { AddressField, useAddresses } from './AddressField.tsx';

const EXAMPLE = 'https://example.org/ldp/';

/** Only a link may point to a copy that is not on the internet, and only a post can have a relative address. */
export function useSite(isLink: boolean): string | undefined {
  const typed = useAddresses(({ site }) => site.trim());
  if (isOnInternet() || (isLink && !typed)) return pageAddress();
  return hostedAddress(typed) ?? (isLink ? undefined : relativeAddress(typed));
}

/** Asks where the explorer is hosted. */
export function SiteField({ isLink }: { isLink: boolean }): ReactNode {
  const site = useSite(isLink);
  const problem = isLink
    ? t('Enter a full address, such as {example}.', { example: EXAMPLE })
    : t('Enter an address such as {example} or {path}.', { example: EXAMPLE, path: '/ldp/' });
  return (
    <AddressField
      of="site"
      label={t('Address of a hosted copy')}
      example={EXAMPLE}
      problem={site ? undefined : problem}
    />
  );
}
