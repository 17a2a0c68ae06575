import { isBundled } from '../../data/histogram/bundled.ts';
import type { PopulationRecipe } from '../../data/recipe.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import { METHOD_IDS, type MethodId } from '../../ldp/methods.ts';
import type { Settings } from '../../settings/settings.ts';
import type * as Texts from './script-text.ts';
import type { ViewProps } from '../workbench/view-props.ts';

type Script = (() => Promise<string>) | undefined;

// Kept, since Safari lets a page copy only within the click.
let texts: typeof Texts | undefined;

/** There is no script for the reader's own data, which the library lacks. */
function scriptOf(
  { recipe, settings }: ViewProps,
  write: (loaded: typeof Texts, recipe: PopulationRecipe, settings: Settings) => string,
): Script {
  if (import.meta.env.FIGURE_FILE) return undefined;
  if (!recipe || (recipe.source.id === 'counts' && !isBundled(settings.data))) return undefined;
  return async () => write((texts ??= await import('./script-text.ts')), recipe, settings);
}

/** In the order of a chart's lines. */
export const asDrawn = (methods: MethodId[]): MethodId[] => METHOD_IDS.filter((id) => methods.includes(id));

/** Mean errors. `loops` may vary `stripes`, `method`, `n`, `epsilon` and `J`; without `method`, they are Wavelet's. */
export const errorsScript = (props: ViewProps, loops: Texts.Loops): Script =>
  scriptOf(props, ({ errors }, ...shown) => errors(...shown, loops));

/** The library forecasts only two of the errors, and only on the paper's grid. */
export const forecastScript = (props: ViewProps, loops: { epsilon: number[]; J: number[] }): Script =>
  props.settings.metric.startsWith('range') || props.settings.grid !== PAPER_GRID
    ? undefined
    : scriptOf(props, ({ forecast }, ...shown) => forecast(...shown, loops));

export const distributionScript = (props: ViewProps): Script =>
  props.settings.methods.length === 0
    ? undefined
    : scriptOf(props, ({ distribution }, ...shown) => distribution(...shown));

export const coefficientsScript = (props: ViewProps, method: MethodId): Script =>
  scriptOf(props, ({ coefficients }, ...shown) => coefficients(...shown, method));
