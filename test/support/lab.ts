import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathOf } from '../../scripts/support/programs.ts';
import { packCode } from '../../src/state/lab/packed-code.ts';

/** Few people and runs, for a quick race. */
export const LAB = 'view=lab&n=2000&trials=2';

export const labWith = (code, keys = '') => `${LAB}&code=${packCode(code)}${keys && `&${keys}`}`;

export const randomiser = (body) => `function randomise(x, epsilon, random) {\n${body}\n}\n`;

export const COIN = randomiser('return (x < 0.5) === (random() < 1 / (1 + Math.exp(-epsilon)));');

/** Runs a program with real Python, and gives the path of the reports that it wrote. */
export function reportsFromPython(program, folder) {
  const python = pathOf({
    title: 'Python',
    names: ['python3'],
    variable: 'PYTHON_PATH',
    packages: ['python3'],
  });
  writeFileSync(join(folder, 'write.py'), `import random; random.seed(1)\n${program}`);
  execFileSync(python, ['write.py'], { cwd: folder });
  return join(folder, 'reports.csv');
}
