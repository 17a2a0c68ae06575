import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { msg, t, type Text } from '../../i18n/translate.ts';
import { writeHash } from '../../settings/link.ts';
import type { FigureId } from '../../settings/figures.ts';
import type { Settings } from '../../settings/settings.ts';
import { optionsOf } from '../../ui/controls/choices.tsx';
import { Magnification } from '../../ui/figure/Measured.tsx';
import { Placed } from '../../ui/figure/placement.tsx';
import { usePageScale } from '../../ui/browser/use-page-scale.ts';
import { Colophon } from './Colophon.tsx';
import { LanguageMenu } from './LanguageMenu.tsx';
import { lazyDialog, lazyPart } from './lazy-part.tsx';
import { usePresenting } from './use-presenting.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { Workbench } from '../workbench/Workbench.tsx';

const Lesson = lazyPart(msg('Lesson'), () => import('../lesson/Lesson.tsx'));
const ClassPoll = lazyPart(msg('Class poll'), () => import('../../poll/teacher/ClassPoll.tsx'));
const Lab = lazyPart(msg('Lab'), () => import('../lab/Lab.tsx'));
const ShareLab = lazyDialog(msg('Share'), () => import('../lab/ShareLab.tsx'));
const ShareDialog = lazyDialog(msg('Share'), () => import('../share/ShareDialog.tsx'));

const VIEW_NAMES: Record<Settings['view'], Text> = {
  explore: msg('Explore'),
  lesson: msg('Lesson'),
  poll: msg('Class poll'),
  tradeoffs: msg('Trade-offs'),
  lab: msg('Lab'),
};

const VIEWS = { explore: Workbench, lesson: Lesson, poll: ClassPoll, tradeoffs: Workbench, lab: Lab };

export function Site({ notices, ...props }: ViewProps & { notices: ReactNode }): ReactNode {
  const { settings } = props;
  const { view } = settings;
  const View = VIEWS[view];
  const presenting = usePresenting(props);
  const where = presenting.isOn ? 'slide' : 'page';
  const scale = usePageScale(where);
  const [sharing, setSharing] = useState<{ figure?: FigureId }>();
  // A poll has its own link, and this one would be taken for it.
  const canShare = view !== 'poll';
  const Share = view === 'lab' ? ShareLab : ShareDialog;
  const shareFigure = useCallback(
    (id: string) => setSharing({ figure: view === 'lesson' ? view : (id as FigureId) }),
    [view],
  );
  useEffect(() => void (document.title = `${VIEW_NAMES[view]()} · Wavelet LDP Explorer`), [view]);
  return (
    <div className="site">
      <header className="masthead">
        {View === Workbench && (
          <button type="button" className="skip" onClick={() => document.getElementById('figures')?.focus()}>
            {t('Skip to the figures')}
          </button>
        )}
        <h1 lang="en">Wavelet LDP Explorer</h1>
        <nav aria-label={t('Views')}>
          {optionsOf(VIEW_NAMES).map(([id, name]) => (
            <a
              key={id}
              // The reader's code must not ride along in the links of other views.
              href={writeHash({ ...settings, view: id, code: id === 'lab' ? settings.code : '' })}
              aria-current={id === view ? 'page' : undefined}
            >
              {name}
            </a>
          ))}
        </nav>
        <p className="tagline">
          {t('Local differential privacy.')}{' '}
          {view === 'explore' && <a href={writeHash({ ...settings, view: 'lesson' })}>{t('New to it?')}</a>}
        </p>
        <LanguageMenu />
        {canShare && (
          <button type="button" className="share" onClick={() => setSharing({})}>
            {t('Share')}
          </button>
        )}
      </header>
      {notices}
      <main>
        <Magnification value={scale}>
          <Placed
            where={where}
            share={canShare ? shareFigure : undefined}
            present={presenting.isOn ? undefined : presenting.start}
          >
            <View {...props} />
          </Placed>
        </Magnification>
      </main>
      <Colophon {...props} />
      {sharing && <Share {...props} {...sharing} onClose={() => setSharing(undefined)} />}
    </div>
  );
}
