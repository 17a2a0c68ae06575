import { serveFolder } from '../../src/cli/serve.ts';

/** Serves the production build on a free port. */
export default async function serve() {
  const { url, close } = await serveFolder('dist');
  process.env.SITE_URL = url;
  return close;
}
