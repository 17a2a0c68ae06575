import decodeQR from 'qr/decode.js';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';

const SCAN_MILLISECONDS = 100;
/** A phone that stays in sight is read once. Out of sight for this long, it is being shown again. */
const GONE_MILLISECONDS = 2000;

const REFUSALS: Record<string, string | undefined> = {
  NotAllowedError:
    'The camera was not allowed. Allow it for this page in the browser’s settings, and start it again.',
  NotFoundError: 'No camera was found.',
  NotReadableError: 'Another program, such as a video call, is using the camera.',
};

function readFrame(video: HTMLVideoElement, canvas: HTMLCanvasElement): string | undefined {
  const { videoWidth: width, videoHeight: height } = video;
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context || width === 0) return undefined;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.drawImage(video, 0, 0);
  try {
    return decodeQR(context.getImageData(0, 0, width, height));
  } catch {
    // Most frames hold no code.
    return undefined;
  }
}

/** Reads the QR codes that are held up to it. No picture is kept. */
export default function Camera({ onText }: { onText: (text: string) => void }): ReactNode {
  const player = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState(
    navigator.mediaDevices
      ? ''
      : 'Browsers give a camera only to pages on https or localhost. Type or paste the codes instead.',
  );
  const [sightings, setSightings] = useState(0);
  const onRead = useEffectEvent((text: string) => {
    setSightings(sightings + 1);
    onText(text);
  });
  useEffect(() => {
    const video = player.current;
    if (!video) return;
    const [canvas, lastSeen] = [document.createElement('canvas'), new Map<string, number>()];
    const timer = setInterval(() => {
      const text = readFrame(video, canvas);
      if (text === undefined) return;
      if (performance.now() - (lastSeen.get(text) ?? -Infinity) > GONE_MILLISECONDS) onRead(text);
      lastSeen.set(text, performance.now());
    }, SCAN_MILLISECONDS);
    const opening = navigator.mediaDevices
      .getUserMedia({ video: { facingMode: 'environment', width: 1280 } })
      .then(
        (stream) => (video.srcObject = stream),
        ({ name, message }: Error) =>
          void setProblem(REFUSALS[name] ?? `The camera did not start. ${message}`),
      );
    return () => {
      clearInterval(timer);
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
    <div className="camera">
      <video ref={player} autoPlay muted playsInline aria-label="What the camera sees" />
      {sightings > 0 && <div key={sightings} className="flash" />}
    </div>
  );
}
