/** Scripts that are written without spaces, in which a line may end after any character. */
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
/** No line starts with a closing mark, and none ends with an opening one. */
const OPENING = '“‘（《「『【';
const CLOSING = '，。、；：？！”’）》」』】…·%,.;:?!)';
const PIECE = new RegExp(
  `[${OPENING}(]*(?:[${UNSPACED}]|[^ ${UNSPACED}（《「『【，。、；：？！）》」』】]+|[^ ])[${CLOSING}]* *| +`,
  'gu',
);

/** Breaks a text into lines that `fit`. `Intl.Segmenter` knows words but not lines, and Firefox 121 lacks it. */
export function wrapped(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const piece of text.match(PIECE) ?? []) {
    const line = lines[lines.length - 1];
    if (line === '' || fits((line + piece).trimEnd())) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trimEnd());
}
