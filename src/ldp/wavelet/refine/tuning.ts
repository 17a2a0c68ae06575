import fitted from './tuning.json' with { type: 'json' };

/** One kind of level, named for the hypotheses that it favours. */
export interface Regime {
  /** Its odds before any report is seen. */
  prior: number;
  /** The odds of each hypothesis on such a level. */
  weights: Record<'flat' | 'narrow' | 'medium' | 'wide' | 'spike' | 'oneSide', number>;
}

/** The refined estimator's constants, all positive. `npm run tune` fits them to random shapes. */
export interface Tuning {
  /** Level j's typical δ² is detail·detailDecay^j, and the weight of a point mass pointMass·pointMassDecay^j. */
  allocation: { detail: number; detailDecay: number; pointMass: number; pointMassDecay: number };
  /** Weights of three ways to read a slope from the neighbours, and of the one-sided way at the domain's ends. */
  slope: { geometric: number; limited: number; curved: number; atEnd: number };
  /** Standard deviations of the hypotheses, per unit of the cell's mass, bend, excess, or mass without the excess. */
  spread: {
    narrowMass: number;
    narrowBend: number;
    mediumMass: number;
    mediumBend: number;
    /** How the two spreads by mass shrink with each level. */
    decay: number;
    wide: number;
    spikeExcess: number;
    spikeRest: number;
  };
  /** Factors on the prior odds of hypotheses, from where the cell is and what its parent looked like. */
  odds: { excess: number; inherited: number; atEnd: number; oneSideAtTop: number; wideAtTop: number };
  /** How the levels below judge a point mass: see `lookahead.ts`. */
  lookahead: { slack: number; alternative: number; cap: number };
  regimes: {
    /** The chance that level 3 leaves its parent level's regime, and its factor for each level deeper. */
    switching: number;
    switchingDecay: number;
    /** The power of a level's evidence. */
    sharpness: number;
    kinds: Record<'flat' | 'smooth' | 'rough' | 'spiky' | 'discrete', Regime>;
  };
}

export const TUNING: Tuning = fitted;
