interface ImportMetaEnv {
  /** Set in the build of a downloaded figure. Code behind a test of it is left out of that. */
  readonly FIGURE_FILE?: true;
}

/** See scripts/build/script-text.ts. */
declare module '*?script' {
  export const text: string;
  export const hash: string;
}
