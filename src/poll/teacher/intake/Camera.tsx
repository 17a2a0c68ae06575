import { decodeQRBatch } from 'qr/decode.js';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { msg, sentences, t, type Text } from '../../../i18n/translate.ts';

const SCAN_MILLISECONDS = 100;
/** A phone that stays in sight is read once. Out of sight for this long, it is being shown again. */
const GONE_MILLISECONDS = 2000;

const REFUSALS: Record<string, Text | undefined> = {
  NotAllowedError: msg(
    'The camera was not allowed. Allow it for this page in the browser’s settings, and start it again.',
  ),
  NotFoundError: msg('No camera was found.'),
  NotReadableError: msg('Another program, such as a video call, is using the camera.'),
};

async function readFrame(video: HTMLVideoElement, canvas: HTMLCanvasElement): Promise<string[]> {
  const { videoWidth: width, videoHeight: height } = video;
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context || width === 0) return [];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.drawImage(video, 0, 0);
  const image = context.getImageData(0, 0, width, height);
  const [results] = await decodeQRBatch([image], { maxSize: { width, height } });
  // The rest are errors: most frames hold no code.
  return results.filter((result) => typeof result === 'string');
}

/** Reads the QR codes that are held up to it. No picture is kept. */
export default function Camera({ onText }: { onText: (text: string) => void }): ReactNode {
  const player = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState(
    navigator.mediaDevices
      ? ''
      : t('Browsers give a camera only to pages on https or localhost. Type or paste the codes instead.'),
  );
  const [facesAway, setFacesAway] = useState(false);
  const [sightings, setSightings] = useState(0);
  const onRead = useEffectEvent((text: string) => {
    setSightings(sightings + 1);
    onText(text);
  });
  useEffect(() => {
    const video = player.current;
    if (!video) return;
    const canvas = document.createElement('canvas');
    const lastSeen = new Map<string, number>();
    let isWanted = true;
    const scan = async (): Promise<void> => {
      const texts = await readFrame(video, canvas);
      if (!isWanted) return;
      const now = performance.now();
      const fresh = texts.filter((text) => now - (lastSeen.get(text) ?? -Infinity) > GONE_MILLISECONDS);
      for (const text of texts) lastSeen.set(text, now);
      if (fresh.length > 0) onRead(fresh.join('\n'));
      setTimeout(() => void scan(), SCAN_MILLISECONDS);
    };
    void scan();
    const opening = navigator.mediaDevices
      .getUserMedia({ video: { facingMode: 'environment', width: 1280 } })
      .then(
        (stream) => {
          setFacesAway(stream.getVideoTracks()[0].getSettings().facingMode === 'environment');
          return (video.srcObject = stream);
        },
        ({ name, message }: Error) =>
          void setProblem(REFUSALS[name]?.() ?? sentences(t('The camera did not start.'), message)),
      );
    return () => {
      isWanted = false;
      void opening.then((stream) => stream?.getTracks().forEach((track) => track.stop()));
    };
  }, []);
  if (problem)
    return (
      <p className="notice warning" role="alert">
        {problem}
      </p>
    );
  return (
    <div className={facesAway ? 'camera' : 'camera mirrored'}>
      <video ref={player} autoPlay muted playsInline aria-label={t('What the camera sees')} />
      {sightings > 0 && <div key={sightings} className="flash" />}
    </div>
  );
}
