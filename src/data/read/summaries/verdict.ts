import { least, sum } from 'd3-array';
import { kindOf } from '../cells/kinds.ts';
import { type Cell, textOf } from '../source.ts';
import { type Claim, groupsIn, type Person, runsIn } from './claims.ts';
import { labelOf, statisticNamed } from './labels.ts';
import { lastPlaceOf, matchOf, type Middle } from './match.ts';

/** The column that is read, and the rows that labels have already left out. */
export type Setting = { column: number; sure: number[]; middle?: Middle };
/** Rows that may sum up others, the chance of an accident, and whether labels or neighbours rule that out. */
type Verdict = { suspects: Person[]; chance: number; isSure: boolean };
type Signs = { statistic?: string; chances: number[]; isLabelled: boolean; isNamedSo: boolean };

/** Chances of an accident, below which rows are left out or named. ODD is that of a telling label, blank or gap. */
const [CONFIRMED, WORTH_NAMING, ODD] = [3e-4, 0.1, 0.05];
const isAdditive = (statistic?: string): boolean => statistic === 'sum' || statistic === 'mean';

function signsOf([suspect, others]: Claim, isRun: boolean, { column, ...setting }: Setting): Signs {
  const middle = isRun ? setting.middle : undefined;
  const [{ value, cells }, values] = [suspect, others.map((one) => one.value)];
  const { statistic, chance, lowest, highest } = matchOf(value, values, middle);
  const isOwn = (cell: Cell, i: number): boolean => sum(others, (one) => +(one.cells[i] === cell)) < 2;
  // Further along a row at either end, “Media” is more likely to be an answer.
  const labels = cells.slice(0, isRun ? cells.findIndex((cell) => kindOf(cell) === 'text') + 1 : column);
  const named = labels.map((cell, i) => isOwn(cell, i) && statisticNamed(textOf(cell))).find(Boolean);
  const isNameless = !textOf(cells[0]) && isOwn(cells[0], 0);
  // A pupil called Máximo need not have the highest mark.
  const could = { lowest: value <= lowest, mean: value > lowest && value < highest, other: true };
  const isLabelled = named ? (could[named as keyof typeof could] ?? value >= highest) : false;
  const beside = suspect.beside.flatMap((own, i) => {
    const rest = statistic && !middle && i !== column ? others.map((one) => one.beside[i]) : [];
    // A share of the total, or a price in another currency, agrees by construction.
    const isCopy = !rest.some((one, r) => Math.abs(one - (values[r] * own) / value) > lastPlaceOf(one, 1));
    return isCopy || new Set(rest).size < 2 ? [] : matchOf(own, rest.filter(Number.isFinite));
  });
  const agreeing = beside.flatMap((one) => (one.statistic === statistic ? one.chance * beside.length : []));
  // Few people write a mean or a highest value under their data without a word.
  const isBare = statistic !== 'sum' && !isNameless && !labelOf(cells, column);
  const all = [chance * (isBare ? 5 : 1), isNameless ? ODD : 1, ...(isAdditive(statistic) ? agreeing : [])];
  const isNamedSo =
    statistic === (named ?? (isNameless && 'sum')) && agreeing.length >= Math.sign(beside.length);
  return { statistic, chances: all.filter((one) => one < 0.5), isLabelled, isNamedSo };
}

function verdictOn(claims: Claim[], isRun: boolean, setting: Setting): Verdict {
  const signs = claims.map((claim) => signsOf(claim, isRun, setting));
  // A run has each statistic once, and groups share one. Any other row, such as a median, counts against the rest.
  const statistics = signs.map(({ statistic }) => statistic ?? NaN);
  const fitting = signs.filter((_, i) => statistics.indexOf(statistics[i]) === (isRun ? i : 0));
  const [{ row }, [next]] = claims[claims.length - 1];
  const chances = fitting.flatMap((one) => one.chances).concat(isRun && row > next.row + 1 ? ODD : []);
  const weights = signs.map((one) => (one.isLabelled ? ODD : fitting.includes(one) ? 1.1 : 1 / ODD));
  const chance = Math.exp(sum([...chances, ...weights], Math.log));
  const hasCompany =
    isRun && (claims.length > 1 || (row > next.row && setting.sure.some((one) => one > next.row)));
  // What follows the first total or mean of a table is seldom a person.
  const isBelow = isRun && setting.sure[0] > next.row && setting.sure[0] < row;
  const byLabels =
    signs.every((one) => one.isNamedSo) || (hasCompany && signs.every((one) => one.isLabelled));
  const byNumbers =
    chances.length > 1 && chance < CONFIRMED && fitting.some((one) => isAdditive(one.statistic));
  const suspects = claims.flatMap(([one], i) => (isRun || fitting.includes(signs[i]) ? one : []));
  const isRare = byLabels || (chance * claims.length ** 2 < WORTH_NAMING && fitting.length > 0);
  // The middle of a long file has more groups, which are no longer at hand.
  const isSure = (byLabels || byNumbers) && (isRun || !setting.middle);
  return { suspects, isSure, chance: isRare || isSure ? chance : isBelow ? WORTH_NAMING : NaN };
}

/** The likeliest summaries among a column's people, from its top and from its foot. */
export function judge(people: Person[], setting: Setting): Verdict | undefined {
  const opensWithOne = ([first]: Claim[]): unknown => signsOf(first, false, setting).statistic;
  const lists = [people, people.toReversed()];
  const [runs, groups] = [lists.flatMap(runsIn), lists.flatMap(groupsIn).filter(opensWithOne)];
  const verdicts = [...runs, ...groups].map((claims, i) => verdictOn(claims, i < runs.length, setting));
  return least(verdicts, ({ isSure, chance }) => (isSure ? -1 / chance : chance));
}
