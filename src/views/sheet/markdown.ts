import type { SheetContent } from './content.ts';

/** A file's or a column's name must stay text, and two dollar signs must not become a formula. */
const escaped = (text: string): string =>
  text.replace(/[\\`*_[\]<>|#$~&!@^{}]/g, '\\$&').replace(/[\r\n]+/g, ' ');

const rowOf = (cells: string[]): string => `| ${cells.join(' | ')} |`;

/** `picture` is the figure's address. Some sites drop a picture that is inside the file, so its text has the numbers too. */
export function toMarkdown(
  { title, recommendation, caution, settings, table, figure, notes, credit }: SheetContent,
  picture: string,
): string {
  const ranking = figure.standings.map(
    ({ pen, summary }) => `${pen.label}: ${figure.scale.format(summary.mean)}`,
  );
  const blocks = [
    `# ${escaped(title)}`,
    `**${escaped(recommendation)}**`,
    escaped(caution),
    // A name that starts like a list's item would become one.
    escaped(settings)
      .replace(/^\s*(\d*)([-+.)])/, '$1\\$2')
      .trim(),
    `## ${escaped(table.caption)}`,
    [
      rowOf(table.columns.map(escaped)),
      rowOf(table.columns.map((_, i) => (i === 0 ? '---' : '---:'))),
      ...table.rows.map((row) => rowOf(row.map(escaped))),
    ].join('\n'),
    escaped(table.note),
    `## ${escaped(figure.caption)}`,
    `![${escaped(`${figure.scale.name}. ${ranking.join('; ')}`)}][figure]`,
    escaped(figure.note),
    ...notes.map(({ heading, text }) => `**${escaped(heading)}** ${escaped(text)}`),
    escaped(credit),
    `[figure]: ${picture}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
