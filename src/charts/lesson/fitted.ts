import { shortened, textWidth } from '../../ui/text-width.ts';

const [USUAL_TYPE, SMALLEST_TYPE] = [13, 11];

/** Props for a `<text>` that has only so much room. Its type shrinks a little before any word is cut. */
export function fitted(
  text: string,
  room: number,
  type: { size?: number; isBold?: boolean } = {},
): { fontSize?: number; children: string } {
  const width = textWidth(text, type);
  if (width <= room) return { fontSize: type.size, children: text };
  const size = Math.max(SMALLEST_TYPE, Math.floor(((type.size ?? USUAL_TYPE) * room) / width));
  return { fontSize: size, children: shortened(text, room, { ...type, size }) };
}
