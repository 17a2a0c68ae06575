// A message's tags become Unicode noncharacters before its values go in, so a user's “<b>” stays text.
const OPEN = '\ufdd0';
const NAMED = '\ufdd1';
const CLOSE = '\ufdd2';

export const TAG = /<(\/?)([a-zA-Z]+)>/g;
const MARK = /\ufdd0(\w+)\ufdd1|\ufdd2/;

export const marked = (name: string, text = ''): string => OPEN + name + NAMED + text + CLOSE;

export const markTags = (message: string): string =>
  message.replace(TAG, (_, closes: string, name: string) => (closes ? CLOSE : OPEN + name + NAMED));

/** A marked text, for where only plain text can go. */
export const unmarked = (text: string): string => text.replace(new RegExp(MARK, 'g'), '');

export type Part = string | { name: string; parts: Part[] };

export function partsOf(text: string): Part[] {
  const open: Part[][] = [[]];
  // Texts and marks alternate. A closing mark has no name.
  text.split(MARK).forEach((piece: string | undefined, i) => {
    const parts: Part[] = [];
    if (piece) open[0].push(i % 2 === 0 ? piece : { name: piece, parts });
    if (i % 2 === 0) return;
    if (piece) open.unshift(parts);
    else if (open.length > 1) open.shift();
  });
  return open[open.length - 1];
}
