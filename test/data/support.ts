import { readColumn } from '../../src/index.ts';

export const read = (content, options) => readColumn(new File([content], 'data'), options);
export const valuesOf = async (content, options) => [...(await read(content, options)).values];
export const column = (...cells) => `name;x\n${cells.map((cell) => `a;${cell}\n`).join('')}`;
export const warningsOf = async (content, options) => (await read(content, options)).warnings.join('\n');
