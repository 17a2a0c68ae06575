import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { read } from './support.ts';

const FOLDER = 'test/fixtures/misread/';
/** A file, its column (empty for the default), and that column's count and sum. */
const CASES = [
  ['gforms_quiz.csv', 'Total score', 30, 193],
  ['gforms_quiz.csv', 'Timestamp', 30, 1538250],
  ['js_dates.csv', 'Timestamp', 30, 1538250],
  ['units_all.csv', 'mass', 30, 2270],
  ['free_answers.csv', 'Hours of sleep', 30, 193],
  ['free_list.txt', 'Hours of sleep', 30, 193],
  ['inches.csv', 'height', 30, 1947],
  ['canvas.csv', 'Quiz 1 (4411)', 30, 193],
  ['moodle.csv', 'Grade/10.00', 30, 193],
  ['duration_25h.csv', 'time', 30, 2551500],
  ['mmss_5k.csv', 'time', 30, 48495],
  ['mmss_songs.csv', 'length', 30, 7545],
  ['duration_25h.xlsx', 'time', 30, 2551500],
  ['powerbi.xlsx', 'age', 30, 1070],
  ['marks.ods', 'age', 30, 1070],
  ['mac.zip', 'age', 30, 1070],
  ['pandas_index.json', 'age', 30, 1070],
  ['pandas_split.json', 'age', 30, 1070],
  ['r_rownames.tsv', 'sleep', 30, 210],
  ['paste_mixed_units.txt', '', 6, 365],
  ['paste_million.txt', '', 4, 5550000],
  ['suffix_k.csv', 'v', 4, 3047100],
  ['libreoffice_1904.xlsx', 'day', 30, 551775],
  ['duck_brotli.parquet', 'v', 200, 29850],
  ['duck_lz4.parquet', 'v', 200, 29850],
  ['duck_v2.parquet', 'u32', 200, 600000019900],
  ['new_york_times.parquet', 't', 5, 207000],
  ['with_interval.parquet', 'fare', 100, 7425],
  ['bracket_header.csv', '[1] age', 3, 66],
  ['last_rows.csv', 'time', 5, 7230],
  ['aligned_header.txt', 'mean level', 12, 577.5],
  ['spaces_and_tab.txt', 'weight', 12, 34242],
  ['year_header.csv', '', 12, 9642],
  ['shift_jis.csv', '人口', 8, 18280],
  ['far_cell.xlsx', 'v', 3, 7.5],
];

test.each(CASES)('%s, “%s”', async (file, column, count, total) => {
  const { values } = await read(readFileSync(FOLDER + file), column ? { column } : {});
  expect([values.length, sum(values)]).toEqual([count, expect.closeTo(total, 6)]);
});

test('formulas with no stored results are refused as that', async () => {
  const others = readdirSync(FOLDER).filter((file) => !CASES.some(([name]) => name === file));
  expect(others).toEqual(['formulas_uncached.xlsx']);
  await expect(read(readFileSync(FOLDER + others[0]), { column: 'twice' })).rejects.toThrow(
    /formulas with no stored results/,
  );
});
