import type { MouseEvent, ReactNode } from 'react';
import { NOTICES_COMMENT, NOTICES_FILE } from '../../data/notices.ts';
import { t } from '../../i18n/translate.ts';
import { download } from '../../ui/export/download.ts';
import { rich } from '../../ui/text/rich.tsx';
import { Phrase } from '../../ui/text/Phrase.tsx';
import { DataCredit } from '../controls/DataControl.tsx';
import type { ViewProps } from '../workbench/view-props.ts';

const PAPER = (
  <a href="https://arxiv.org/abs/2509.19661" lang="en">
    Consistent Estimation of Numerical Distributions under Local Differential Privacy by Wavelet Expansion
  </a>
);

/** The offline file has no other file beside it. */
function saveOwnNotices(click: MouseEvent): void {
  const notices = NOTICES_COMMENT.exec(document.querySelector('script#code')?.textContent ?? '')?.[1];
  if (!notices) return;
  click.preventDefault();
  download(NOTICES_FILE, new Blob([notices], { type: 'text/markdown' }));
}

export function Colophon(props: ViewProps): ReactNode {
  const { view } = props.settings;
  return (
    <footer className="colophon hint">
      {view !== 'lesson' && view !== 'poll' && <DataCredit {...props} />}
      <Phrase as="p">
        {rich('The wavelet method is from Zhao et al., {paper}, with its errors corrected.', {
          paper: PAPER,
        })}{' '}
        {view !== 'poll' &&
          t(
            'This is a simulator for one bounded number a person; its seeded coins are not for protecting real people.',
          )}
      </Phrase>
      <p>
        {import.meta.env.MODE === 'production' && (
          <Phrase>
            {rich('<link>Download for offline use</link> (one file that needs no network)', {
              link: (words) => (
                <a href="wavelet-ldp-explorer.html" download>
                  {words}
                </a>
              ),
            })}
            {' · '}
            <a href="example-post.html">{t('See figures embedded in a post')}</a>
            {' · '}
          </Phrase>
        )}
        <a href={NOTICES_FILE} onClick={saveOwnNotices}>
          {t('Licences')}
        </a>
      </p>
    </footer>
  );
}
