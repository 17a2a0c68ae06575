import type { Position } from 'acorn';
import { Faulted } from './faults.ts';

/** A module for the command runs here too, and keeps its line numbers. */
export const asScript = (code: string): string =>
  code
    .replace(/^export +(?=function|const|let)/gm, '')
    .replace(/^import *\{ *normSub *\} *from *['"]wavelet-ldp-explorer['"];?/m, '');

/** Firefox tells neither the line nor the cause of a syntax error in a worker. */
export async function checkSyntax(code: string): Promise<void> {
  const { parse } = await import('acorn');
  try {
    parse(`'use strict';${asScript(code)}`, { ecmaVersion: 'latest' });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: Position };
    const withoutPlace = message.replace(/ \(\d+:\d+\)$/, '');
    throw new Faulted({ cause: 'thrown', message: `SyntaxError: ${withoutPlace}`, line: loc?.line });
  }
}
