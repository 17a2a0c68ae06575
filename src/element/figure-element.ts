import { hashOf, keyTextsOf } from './attributes.ts';
import { themeAround, watchColour } from './host-theme.ts';
import {
  type FigureSettings,
  type FromEmbed,
  type KeyTexts,
  PRINTABLE_MILLISECONDS,
  type ToEmbed,
} from './messages.ts';
import { roomFor } from './room.ts';
import { fitToSlide, isOnSlide } from './slides.ts';

const STYLES = `
:host { display: block; position: relative; }
:host([hidden]) { display: none; }
:host([fit]:not([fit='0'])) { height: 560px; }
:host([fit]:not([fit='0'])) iframe { height: 100% !important; }
span { display: block; transition: color 1ms; }
slot:not([hidden]) { display: flow-root; }
iframe { display: block; width: 100%; border: 0; border-radius: 6px; }
iframe[inert] { position: absolute; inset: 0; max-height: 100%; min-height: 1px; opacity: 0; }`;

/** A figure this near the screen starts to load. */
const NEAR = '600px';
const TALLEST = 20_000;
/** How long a frame that has loaded may take to say that it is a figure. */
const PATIENCE_MILLISECONDS = 10_000;

/** Where the explorer is, if this was loaded from there by a script tag. */
const script = import.meta.env.MODE === 'element' ? document.currentScript : null;
const HOME = script && 'src' in script && script.src ? new URL('index.html', script.src).href : undefined;

export type FigureChangeEvent = CustomEvent<FigureSettings>;

interface ListensForChange {
  (
    type: 'change',
    listener: (event: FigureChangeEvent) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

// A page that is rendered on a server imports this too.
const Base = (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as never);

/** A live figure whose attributes are the explorer's link keys. */
export class WaveletLdpFigure extends Base {
  declare addEventListener: ListensForChange & HTMLElement['addEventListener'];
  declare removeEventListener: ListensForChange & HTMLElement['removeEventListener'];

  /** It has no height, and tells of each change of the width and of the text colour that it inherits. */
  readonly #gauge = document.createElement('span');
  /** It holds the figure's place until the frame listens. */
  readonly #fallback = document.createElement('slot');
  #frame?: HTMLIFrameElement;
  /** What the frame is still to be told. It is gone once the frame listens. */
  #unsent?: KeyTexts;
  /** The frame's name for screen readers, until the figure gives it in its own language. */
  #name = 'A figure on local differential privacy';
  #room = '';
  #hasFailed = false;
  #listening?: AbortController;

  constructor() {
    super();
    const style = Object.assign(document.createElement('style'), { textContent: STYLES });
    this.attachShadow({ mode: 'open' }).append(style, this.#gauge, this.#fallback);
  }

  connectedCallback(): void {
    const { signal } = (this.#listening = new AbortController());
    const sight = new IntersectionObserver(
      (entries) => {
        if (!this.#frame && entries.some(({ isIntersecting }) => isIntersecting)) this.#load();
      },
      { rootMargin: NEAR },
    );
    const edits = new MutationObserver((records) => {
      const names = records.map(({ attributeName }) => attributeName ?? '');
      if (names.includes('src') && (this.#frame || this.#hasFailed)) this.#load();
      else this.#send(names);
    });
    const width = new ResizeObserver(() => this.#reserve());
    const onMessage = ({ source, data }: MessageEvent<FromEmbed | null>): void => {
      // A sandboxed frame has no origin to check, so the sender must be the frame itself.
      if (this.#frame && source === this.#frame.contentWindow && data) this.#hear(this.#frame, data);
    };
    const onColour = (): void => this.#send(['theme']);
    const latest = setTimeout(() => this.#frame ?? this.#load(), PRINTABLE_MILLISECONDS);
    this.#reserve();
    sight.observe(this);
    edits.observe(this, { attributes: true });
    width.observe(this.#gauge);
    watchColour(this, onColour, signal);
    this.#gauge.addEventListener('transitionend', onColour, { signal });
    addEventListener('message', onMessage, { signal });
    signal.addEventListener('abort', () => {
      clearTimeout(latest);
      for (const observer of [sight, edits, width]) observer.disconnect();
    });
  }

  disconnectedCallback(): void {
    this.#listening?.abort();
    this.#unload();
  }

  #textsOf(names: string[]): KeyTexts {
    const texts = keyTextsOf(this, names);
    if ('fit' in texts && isOnSlide(this)) texts.fit ??= '1';
    if ('theme' in texts && (texts.theme ?? 'auto') === 'auto') texts.theme = themeAround(this);
    return texts;
  }

  /** Keeps the height that the figure will take, and tells the frame if that is new. A box of fixed height needs none. */
  #reserve(): void {
    const texts = this.#textsOf(['embed', 'controls', 'lang', 'solve', 'fit', 'room']);
    const isBoxed = texts.fit === '1' || isOnSlide(this);
    const room = isBoxed ? '0' : (texts.room ?? String(roomFor(texts, this.clientWidth || innerWidth)));
    this.#fallback.style.minHeight = this.#hasFailed ? '' : `${room}px`;
    if (room !== this.#room) this.#post({ room });
    this.#room = room;
  }

  #unload(): void {
    this.#frame?.remove();
    this.#frame = undefined;
    this.#fallback.hidden = false;
    this.#hasFailed = false;
  }

  /** Leaves the post its fallback and no gap, and tells the author why. */
  #fail(cause: string): never {
    this.#hasFailed = true;
    this.#reserve();
    throw new Error(`<wavelet-ldp-figure> ${cause}`);
  }

  #load(): void {
    this.#unload();
    const home = this.getAttribute('src') ?? HOME;
    const address = Object.assign(document.createElement('a'), { href: home });
    if (!home || !/^(https?|file):$/.test(address.protocol))
      this.#fail('needs src, the address of a hosted Wavelet LDP Explorer or of a file downloaded from one.');
    this.#reserve();
    // A file of an earlier release reads no address, so the frame is told these again once it listens.
    const texts = { ...this.#textsOf(['theme', 'fit', ...this.getAttributeNames()]), room: this.#room };
    address.hash = hashOf({ ...this.#textsOf(['embed']), ...texts });
    const frame = Object.assign(document.createElement('iframe'), { src: address.href, inert: true });
    const check = (): void => {
      if (frame === this.#frame && this.#unsent) this.#fail(`got no answer from ${home}. Is a figure there?`);
    };
    frame.addEventListener('load', () => setTimeout(check, PATIENCE_MILLISECONDS));
    this.#unsent = texts;
    this.#frame = frame;
    this.#nameFrame();
    this.#fallback.after(frame);
  }

  #nameFrame(): void {
    if (this.#frame) this.#frame.title = this.title || this.#name;
  }

  #send(names: string[]): void {
    this.#nameFrame();
    this.#post(this.#textsOf(names.filter((name) => name !== 'room')));
    this.#reserve();
  }

  #post(texts: KeyTexts): void {
    if (this.#unsent) Object.assign(this.#unsent, texts);
    else if (Object.keys(texts).length > 0)
      this.#frame?.contentWindow?.postMessage({ waveletLdpSet: texts } satisfies ToEmbed, '*');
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
