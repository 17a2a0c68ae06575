// Runs in the browser: `fetchBeforeImport` puts a copy into each chunk that has an `import()`. There is no catalogue of
// messages here, so `causeOf` translates these errors by their names.

/** The copies share one record of the files that have arrived. */
const shared = globalThis as { __fetchedChunks?: Set<string> };
const fetched = (shared.__fetchedChunks ??= new Set());

function failAsUnreachable(cause: unknown): never {
  throw Object.assign(new Error('The server cannot be reached.', { cause }), { name: 'Unreachable' });
}

function failAsNotStarted(cause: unknown): never {
  throw Object.assign(new Error('Its code could not be started.', { cause }), { name: 'NotStarted' });
}

async function fetchIntoCache(url: string): Promise<void> {
  if (fetched.has(url)) return;
  const response = await fetch(url).catch(failAsUnreachable);
  const { ok, status } = response;
  if (!ok) throw Object.assign(new Error(`The server answered ${status}.`), { name: 'Refused', status });
  await response.arrayBuffer().catch(failAsUnreachable);
  fetched.add(url);
}

/** Imports only once every file has arrived. The `paths` are relative to `base`. */
export default async function loadChunks<Module>(
  paths: string[],
  base: string,
  importThem: () => Promise<Module>,
): Promise<Module> {
  await Promise.all(paths.map((path) => fetchIntoCache(new URL(path, base).href)));
  return importThem().catch(failAsNotStarted);
}
