import { type ComponentType, type ReactNode, type RefObject, useEffect, useRef } from 'react';
import { writeHash } from '../state/link.ts';
import { Paused } from '../state/paused.ts';
import type { ControlId } from '../state/settings.ts';
import { useIsInSight } from '../ui/use-in-sight.ts';
import { DataControl } from './controls/DataControl.tsx';
import { MethodChoices } from './controls/MethodChoices.tsx';
import { DepthSlider, EpsilonSlider, PeopleSlider, RedrawButton } from './controls/sliders.tsx';
import { DataFailure } from './DataFailure.tsx';
import { EXPLORE_FIGURES, ExploreFigures } from './explore/ExploreFigures.tsx';
import { LessonStep, TradeoffFigures } from './lazy.tsx';
import type { ViewProps } from './view-props.ts';
import { pageAddress } from './share/address.ts';

const CONTROLS: Record<ControlId, ComponentType<ViewProps>> = {
  data: DataControl,
  n: PeopleSlider,
  eps: (props) => <EpsilonSlider {...props} hasEnds />,
  J: (props) => <DepthSlider {...props} hasAuto />,
  methods: (props) => (
    <details className="fold">
      <summary>Methods</summary>
      <MethodChoices {...props} />
    </details>
  ),
  redraw: RedrawButton,
};

/** Tells the host page how tall the content is: on every change, and when its script arrives late and asks. */
function useHeightReports(box: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const content = box.current;
    if (!content || parent === window) return;
    const report = (): void => {
      parent.postMessage({ waveletLdpHeight: Math.ceil(content.getBoundingClientRect().height) }, '*');
    };
    const onMessage = ({ source, data }: MessageEvent): void =>
      void (source === parent && data === 'waveletLdpHeight?' && report());
    const observer = new ResizeObserver(report);
    observer.observe(content);
    addEventListener('message', onMessage);
    return () => {
      observer.disconnect();
      removeEventListener('message', onMessage);
    };
  }, [box]);
}

export function Embed({ notices, ...props }: ViewProps & { notices: ReactNode }): ReactNode {
  const { settings } = props;
  const { embed, controls } = settings;
  const box = useRef<HTMLElement>(null);
  const isInSight = useIsInSight(box);
  useHeightReports(box);
  const others = embed.filter((id) => id !== 'lesson' && !EXPLORE_FIGURES.includes(id));
  const view = embed.includes('lesson') ? 'lesson' : others.length === embed.length ? 'tradeoffs' : 'explore';
  return (
    <main className="embed" ref={box}>
      {notices}
      <Paused value={!isInSight}>
        <div className="figures">
          {view !== 'lesson' && <DataFailure settings={settings} />}
          <ExploreFigures {...props} only={embed} />
          {others.length > 0 && <TradeoffFigures {...props} only={others} />}
          {view === 'lesson' && <LessonStep {...props} isEmbedded />}
        </div>
      </Paused>
      {view !== 'lesson' && controls.length > 0 && (
        <div className="stage-controls">
          {Object.entries(CONTROLS).map(
            ([id, Control]) => controls.includes(id as ControlId) && <Control key={id} {...props} />,
          )}
        </div>
      )}
      <a
        className="hint"
        href={pageAddress() + writeHash({ ...settings, view, embed: [], controls: [], theme: 'auto' })}
        target="_blank"
        rel="noopener"
      >
        Open in the Wavelet LDP Explorer
      </a>
    </main>
  );
}
