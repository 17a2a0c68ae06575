import {
  type ComponentType,
  type ReactNode,
  type RefObject,
  Suspense,
  useEffect,
  useRef,
  useState,
} from 'react';
import { writeHash } from '../state/link.ts';
import { Paused } from '../state/paused.ts';
import type { ControlId } from '../state/settings.ts';
import { DataControl } from './controls/DataControl.tsx';
import { MethodControl } from './controls/MethodControl.tsx';
import { DepthSlider, EpsilonSlider, PeopleSlider, RedrawButton } from './controls/sliders.tsx';
import { EXPLORE_FIGURES, ExploreFigures } from './explore/ExploreFigures.tsx';
import { LessonStep, TradeoffFigures } from './lazy.ts';
import type { Scope } from './scope.ts';
import { pageAddress } from './share/address.ts';

const CONTROLS: Record<ControlId, ComponentType<Scope>> = {
  data: DataControl,
  n: PeopleSlider,
  eps: EpsilonSlider,
  J: DepthSlider,
  methods: MethodControl,
  redraw: RedrawButton,
};

/** In a frame, this is measured against the host page's viewport, whatever its origin. */
function useIsInSight(box: RefObject<Element | null>): boolean {
  const [isInSight, setIsInSight] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setIsInSight(entries[entries.length - 1].isIntersecting),
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [box]);
  return isInSight;
}

/** Tells the host page how tall the content is: on every change, and when its script arrives late and asks. */
function useHeightReports(box: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const content = box.current;
    if (!content || parent === window) return;
    const report = (): void =>
      parent.postMessage({ waveletLdpHeight: Math.ceil(content.getBoundingClientRect().height) }, '*');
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

export function Embed({ scope, notices }: { scope: Scope; notices: ReactNode }): ReactNode {
  const { settings } = scope;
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
          <ExploreFigures {...scope} only={embed} />
          <Suspense>
            {others.length > 0 && <TradeoffFigures {...scope} only={others} />}
            {view === 'lesson' && <LessonStep {...scope} isEmbedded />}
          </Suspense>
        </div>
      </Paused>
      {view !== 'lesson' && controls.length > 0 && (
        <div className="stage-controls">
          {Object.entries(CONTROLS).map(
            ([id, Control]) => controls.includes(id as ControlId) && <Control key={id} {...scope} />,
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
