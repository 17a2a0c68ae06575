import { build } from 'vite';
import { expect, test } from 'vitest';
import { chardetng } from '../../scripts/build/chardetng.ts';
import { forbidImportOfEntry, splitFromEntry } from '../../scripts/build/chunks.ts';

const buildReader = (plugins) =>
  build({
    configFile: false,
    logLevel: 'silent',
    plugins: [chardetng(), ...plugins],
    build: { write: false, modulePreload: false, rolldownOptions: { input: 'src/worker/reader.worker.ts' } },
  });

test('the build fails if a chunk imports a worker’s entry', async () => {
  await expect(buildReader([forbidImportOfEntry()])).rejects.toThrow(/imports the worker's entry/);
  await expect(buildReader([splitFromEntry(), forbidImportOfEntry()])).resolves.toHaveProperty('output');
});
