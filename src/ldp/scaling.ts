import { checkChoice, checkDomain, reject } from './api/check.ts';

export type Domain = [number, number];

export const SCALES = ['linear', 'log'] as const;
export type Scale = (typeof SCALES)[number];

export interface ScaleOptions {
  /** How values are spread over the cells: `linear` (default), or `log` for a heavy tail. */
  scale?: Scale;
  /** A log scale is nearly linear this far from the domain's low end. By default, a thousandth of the domain. */
  knee?: number;
}

/** What the positions in [0, 1] stand for. Randomisers and estimators see only positions. */
export interface Scaling extends ScaleOptions {
  domain: Domain;
}

const KNEES_IN_DOMAIN = 1000;
/** As shares of the domain's width. Beyond these, the arithmetic loses its digits. */
export const KNEE_SHARES = { min: 1e-12, max: 1e6 };

export const widthOf = ({ domain: [low, high] }: Scaling): number => high - low;

export const kneeOf = (scaling: Scaling): number => scaling.knee ?? widthOf(scaling) / KNEES_IN_DOMAIN;

/** The natural logarithm of the ratio that a whole log axis spans. */
export const logSpanOf = (scaling: Scaling): number => Math.log1p(widthOf(scaling) / kneeOf(scaling));

export function valueAt(scaling: Scaling, x: number): number {
  const [low, high] = scaling.domain;
  if (scaling.scale !== 'log') return low + x * (high - low);
  return x === 1 ? high : low + kneeOf(scaling) * Math.expm1(x * logSpanOf(scaling));
}

/** The inverse of `valueAt`, made ready for many values. */
export function positionsOn(scaling: Scaling): (value: number) => number {
  const [low, high] = scaling.domain;
  if (scaling.scale !== 'log') return (value) => (value - low) / (high - low);
  const knee = kneeOf(scaling);
  const span = logSpanOf(scaling);
  return (value) => Math.log1p((value - low) / knee) / span;
}

/** Only the scaling of something that has one. A linear scale is left unsaid, and a log scale gets its knee. */
export function scalingOf(owner: Scaling): Scaling {
  const domain: Domain = [owner.domain[0], owner.domain[1]];
  return owner.scale === 'log' ? { domain, scale: 'log', knee: kneeOf(owner) } : { domain };
}

export function hasUsableKnee(scaling: Scaling): boolean {
  const share = kneeOf(scaling) / widthOf(scaling);
  return typeof kneeOf(scaling) === 'number' && share >= KNEE_SHARES.min && share <= KNEE_SHARES.max;
}

/** `prefix` says whose fields these are, in an error's message. */
export function checkedScaling(given: Scaling, prefix = ''): Scaling {
  const { domain, scale = 'linear', knee } = given;
  checkDomain(`${prefix}domain`, domain);
  checkChoice(`${prefix}scale`, scale, SCALES);
  if (scale === 'linear' && knee !== undefined) reject(`${prefix}knee`, 'left out on a linear scale', knee);
  if (scale === 'log' && !hasUsableKnee(given))
    reject(
      `${prefix}knee`,
      `a number from ${KNEE_SHARES.min} to ${KNEE_SHARES.max} times the domain's width`,
      knee,
    );
  return scalingOf(given);
}
