import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { FromEmbed } from '../../element/messages.ts';
import { msg, t } from '../../i18n/translate.ts';
import { PREVIEW, writeHash } from '../../settings/link.ts';
import type { Settings } from '../../settings/settings.ts';
import { Segmented } from '../../ui/controls/choices.tsx';
import { pageAddress } from './address.ts';
import { FRAME_HEIGHT } from './snippet.ts';

const DEVICES = { laptop: msg('Laptop'), phone: msg('Phone') };
const COLUMNS = { laptop: { width: 700, height: FRAME_HEIGHT }, phone: { width: 360, height: FRAME_HEIGHT } };
const SCREENS = { laptop: { width: 1200, height: 750 }, phone: { width: 390, height: 750 } };
/** The preview waits for a pause in typing. */
const PAUSE_MILLISECONDS = 300;

interface FramePreviewProps {
  settings: Settings;
  /** Whether it will have a screen to itself, and not a post's column. */
  isWholeScreen?: boolean;
}

/** The real thing at a laptop's or a phone's width, drawn small enough to be wholly in sight. */
export function FramePreview({ settings, isWholeScreen }: FramePreviewProps): ReactNode {
  const room = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const [device, setDevice] = useState<keyof typeof DEVICES>('laptop');
  const [available, setAvailable] = useState({ width: 0, height: 0 });
  const [reported, setReported] = useState(FRAME_HEIGHT);
  const wanted = writeHash(settings);
  const [hash, setHash] = useState(wanted);
  useEffect(() => {
    const timer = setTimeout(() => setHash(wanted), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [wanted]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setAvailable(contentRect));
    if (room.current) observer.observe(room.current);
    const onMessage = ({ source, data }: MessageEvent<FromEmbed | null>): void => {
      if (source === frame.current?.contentWindow && data?.waveletLdpHeight)
        setReported(data.waveletLdpHeight);
    };
    addEventListener('message', onMessage);
    return () => {
      observer.disconnect();
      removeEventListener('message', onMessage);
    };
  }, [room, frame]);

  const box = (isWholeScreen ? SCREENS : COLUMNS)[device];
  const { width, height } = isWholeScreen || settings.fit ? box : { ...box, height: reported };
  const scale = Math.min(1, available.width / width, available.height / height);
  return (
    <div className="share-preview">
      <div className="room" ref={room}>
        {/* A new frame, unlike a new address, adds no history entry. */}
        <iframe
          key={hash}
          ref={frame}
          title={t('Preview')}
          src={pageAddress() + PREVIEW + hash}
          tabIndex={-1}
          style={{ width, height, transform: `translate(-50%, -50%) scale(${scale})` }}
        />
      </div>
      <Segmented label={t('Preview on')} value={device} options={DEVICES} onChange={setDevice} />
    </div>
  );
}
