// What an embed and its host page say to each other. Released scripts speak this, so a name never changes.

/** The settings under their link keys. Those not named here are there too. */
export interface FigureSettings {
  data: string;
  n: number;
  eps: number;
  J: number | 'auto';
  seed: number;
  methods: string[];
  [key: string]: unknown;
}

/** A browser prints at once, and waits for no figure. So after this long, even one that is out of sight is drawn. */
export const PRINTABLE_MILLISECONDS = 3000;

/** New text for some link keys. `null` restores a key's default. */
export type KeyTexts = Record<string, string | null>;

export interface ToEmbed {
  waveletLdpSet?: KeyTexts;
}

export interface FromEmbed {
  /** In pixels. The first also says that the embed is listening. */
  waveletLdpHeight?: number;
  /** What to call the frame, in the figure's language. */
  waveletLdpName?: string;
  /** Sent for the reader's changes only. */
  waveletLdpChange?: FigureSettings;
}
