import { type ReactNode, Suspense, useEffect } from 'react';
import { writeHash } from '../state/link.ts';
import type { Settings } from '../state/settings.ts';
import { optionsOf } from '../ui/choices.tsx';
import { FigureOrigin } from '../ui/Figure.tsx';
import { ExploreFigures } from './explore/ExploreFigures.tsx';
import { Lesson, TradeoffFigures } from './lazy.ts';
import { describeSettings } from './origin.ts';
import type { Scope } from './scope.ts';
import { ShareButtons } from './share/ShareButtons.tsx';
import { Workbench } from './Workbench.tsx';

const VIEW_NAMES: Record<Settings['view'], string> = {
  explore: 'Explore',
  lesson: 'Lesson',
  tradeoffs: 'Trade-offs',
};

function Colophon(): ReactNode {
  return (
    <footer className="colophon hint">
      <p>
        The wavelet method is from Zhao et al.,{' '}
        <a href="https://arxiv.org/abs/2509.19661">
          Consistent Estimation of Numerical Distributions under Local Differential Privacy by Wavelet
          Expansion
        </a>
        , with its errors corrected. This is a simulator for one bounded number a person; its seeded coins are
        not for protecting real people.
      </p>
      {import.meta.env.MODE === 'production' && (
        <p>
          <a href="wavelet-ldp-explorer.html" download>
            Download for offline use
          </a>{' '}
          (one file that does everything with no network) ·{' '}
          <a href="example-post.html">See figures embedded in a post</a>
        </p>
      )}
    </footer>
  );
}

export function Site({ scope, notices }: { scope: Scope; notices: ReactNode }): ReactNode {
  const { settings } = scope;
  const { view } = settings;
  useEffect(() => void (document.title = `${VIEW_NAMES[view]} · Wavelet LDP Explorer`), [view]);
  return (
    <div className="site">
      <header className="masthead">
        {view !== 'lesson' && (
          <button type="button" className="skip" onClick={() => document.getElementById('figures')?.focus()}>
            Skip to the figures
          </button>
        )}
        <h1>Wavelet LDP Explorer</h1>
        <nav aria-label="Views">
          {optionsOf(VIEW_NAMES).map(([id, name]) => (
            <a
              key={id}
              href={writeHash({ ...settings, view: id })}
              aria-current={id === view ? 'page' : undefined}
            >
              {name}
            </a>
          ))}
        </nav>
        <p className="tagline">
          Local differential privacy (LDP): learn about the crowd, not the person.{' '}
          {view === 'explore' && <a href={writeHash({ ...settings, view: 'lesson' })}>New to it?</a>}
        </p>
        <ShareButtons settings={settings} />
      </header>
      {notices}
      <main>
        {view === 'lesson' ? (
          <Suspense>
            <Lesson {...scope} />
          </Suspense>
        ) : (
          <FigureOrigin value={describeSettings(scope)}>
            <Workbench scope={scope}>
              <Suspense fallback={<div className="placeholder" />}>
                {view === 'explore' ? <ExploreFigures {...scope} /> : <TradeoffFigures {...scope} />}
              </Suspense>
            </Workbench>
          </FigureOrigin>
        )}
      </main>
      <Colophon />
    </div>
  );
}
