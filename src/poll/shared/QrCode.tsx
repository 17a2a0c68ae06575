import encodeQR from 'qr';
import { type ReactNode, useMemo } from 'react';

/** The standard's quiet zone, in modules. */
const BORDER = 4;

/** Always dark on white: many cameras cannot read the reverse. */
export function QrCode(props: { text: string; label: string; ecc: 'low' | 'quartile' }): ReactNode {
  const { text, label, ecc } = props;
  const { size, path } = useMemo(() => {
    const rows = encodeQR(text, 'raw', { ecc, border: BORDER });
    const modules = rows.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x},${y}h1v1h-1z` : '')));
    return { size: rows.length, path: modules.join('') };
  }, [text, ecc]);
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={label}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
