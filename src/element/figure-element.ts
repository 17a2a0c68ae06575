import { hashOf, keyTextsOf } from './attributes.ts';
import { colourWatcher, themeAround } from './host-theme.ts';
import {
  type FigureSettings,
  type FromEmbed,
  type KeyTexts,
  PRINTABLE_MILLISECONDS,
  type ToEmbed,
} from './messages.ts';
import { fitToSlide, isOnSlide } from './slides.ts';

const STYLES = `
:host { display: block; position: relative; }
:host([hidden]) { display: none; }
:host([fit]:not([fit='0'])) { height: 560px; }
:host([fit]:not([fit='0'])) iframe { height: 100% !important; }
iframe { display: block; width: 100%; border: 0; border-radius: 6px; }
iframe[inert] { position: absolute; inset: 0; max-height: 100%; min-height: 1px; opacity: 0; }`;

/** A figure this near the screen starts to load. */
const NEAR = '600px';
const TALLEST = 20_000;

/** Where the explorer is, if this was loaded from there by a script tag. */
const script = import.meta.env.MODE === 'element' ? document.currentScript : null;
const HOME = script && 'src' in script && script.src ? new URL('index.html', script.src).href : undefined;

// A page that is rendered on a server imports this too.
const Base = (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as never);

/** A live figure whose attributes are the explorer's link keys. */
export class WaveletLdpFigure extends Base {
  readonly #fallback = document.createElement('slot');
  #frame?: HTMLIFrameElement;
  /** What was set while the frame was loading. It is gone once the frame listens. */
  #unsent?: KeyTexts;
  /** The frame's name for screen readers, until the figure gives it in its own language. */
  #name = 'A figure on local differential privacy';
  #stop?: () => void;

  constructor() {
    super();
    const style = Object.assign(document.createElement('style'), { textContent: STYLES });
    const watcher = colourWatcher(() => this.#send(['theme']));
    this.attachShadow({ mode: 'open' }).append(style, watcher, this.#fallback);
  }

  connectedCallback(): void {
    const sight = new IntersectionObserver(
      (entries) => {
        if (!this.#frame && entries.some(({ isIntersecting }) => isIntersecting)) this.#load();
      },
      { rootMargin: NEAR },
    );
    const edits = new MutationObserver((records) => {
      const names = records.map(({ attributeName }) => attributeName ?? '');
      if (names.includes('src') && this.#frame) this.#load();
      else this.#send(names);
    });
    const onMessage = ({ source, data }: MessageEvent<FromEmbed | null>): void => {
      // A sandboxed frame has no origin to check, so the sender must be the frame itself.
      if (this.#frame && source === this.#frame.contentWindow && data) this.#hear(this.#frame, data);
    };
    const latest = setTimeout(() => this.#frame ?? this.#load(), PRINTABLE_MILLISECONDS);
    sight.observe(this);
    edits.observe(this, { attributes: true });
    addEventListener('message', onMessage);
    this.#stop = () => {
      clearTimeout(latest);
      sight.disconnect();
      edits.disconnect();
      removeEventListener('message', onMessage);
    };
  }

  disconnectedCallback(): void {
    this.#stop?.();
    this.#unload();
  }

  #textsOf(names: string[]): KeyTexts {
    const texts = keyTextsOf(this, names);
    if ('fit' in texts && isOnSlide(this)) texts.fit ??= '1';
    if ('theme' in texts && (texts.theme ?? 'auto') === 'auto') texts.theme = themeAround(this);
    return texts;
  }

  #unload(): void {
    this.#frame?.remove();
    this.#frame = undefined;
    this.#fallback.hidden = false;
  }

  #load(): void {
    this.#unload();
    const home = this.getAttribute('src') ?? HOME;
    const address = Object.assign(document.createElement('a'), { href: home });
    if (!home || !/^(https?|file):$/.test(address.protocol))
      throw new Error('<wavelet-ldp-figure> needs src, the address of a hosted Wavelet LDP Explorer.');
    address.hash = hashOf(this.#textsOf(['embed', 'theme', 'fit', ...this.getAttributeNames()]));
    const frame = Object.assign(document.createElement('iframe'), {
      src: address.href,
      inert: true,
    });
    this.#unsent = {};
    this.#frame = frame;
    this.#nameFrame();
    this.#fallback.after(frame);
  }

  #nameFrame(): void {
    if (this.#frame) this.#frame.title = this.title || this.#name;
  }

  #send(names: string[]): void {
    this.#nameFrame();
    this.#post(this.#textsOf(names));
  }

  #post(texts: KeyTexts): void {
    if (this.#unsent) Object.assign(this.#unsent, texts);
    else if (Object.keys(texts).length > 0) {
      this.#frame?.contentWindow?.postMessage({ waveletLdpSet: texts } satisfies ToEmbed, '*');
    }
  }

  #hear(frame: HTMLIFrameElement, message: FromEmbed): void {
    const { waveletLdpHeight: height, waveletLdpChange: detail, waveletLdpName: name } = message;
    if (typeof name === 'string') this.#name = name;
    this.#nameFrame();
    if (detail) this.dispatchEvent(new CustomEvent<FigureSettings>('change', { detail, bubbles: true }));
    if (typeof height !== 'number' || !(height > 0 && height < TALLEST)) return;
    const isFitted = isOnSlide(this) && !this.hasAttribute('fit');
    if (!isFitted) frame.style.height = `${height}px`;
    const unsent = this.#unsent;
    if (!unsent) return;
    this.#unsent = undefined;
    this.#post(unsent);
    frame.inert = false;
    this.#fallback.hidden = true;
    if (isFitted) fitToSlide(this, frame);
  }
}
