import { type FigureChangeEvent, WaveletLdpFigure } from './figure-element.ts';
import type { FigureSettings } from './messages.ts';

export type { FigureChangeEvent, FigureSettings, WaveletLdpFigure };

/** For JSX. Any other link key may be given too. */
export interface FigureAttributes {
  /** The address of a hosted explorer or a downloaded figure. Needed unless an explorer's `element.js` defined the element. */
  src?: string;
  embed?: string;
  controls?: string;
  data?: string;
  n?: number | string;
  eps?: number | string;
  j?: number | string;
  title?: string;
  theme?: 'auto' | 'light' | 'dark';
  /** `en`, `es` or `zh-Hans`, or a tag such as `es-MX`. Any other is shown in English. */
  lang?: string;
  onchange?: (event: FigureChangeEvent) => void;
  [key: string]: unknown;
}

declare global {
  interface HTMLElementTagNameMap {
    'wavelet-ldp-figure': WaveletLdpFigure;
  }
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React looks for tags in this namespace.
  namespace JSX {
    interface IntrinsicElements {
      'wavelet-ldp-figure': FigureAttributes;
    }
  }
}

// A post with two snippets loads this twice.
if (typeof customElements !== 'undefined' && !customElements.get('wavelet-ldp-figure'))
  customElements.define('wavelet-ldp-figure', WaveletLdpFigure);
