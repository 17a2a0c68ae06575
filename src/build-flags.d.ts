interface ImportMetaEnv {
  /** Set in the builds of a downloaded figure or step. Code behind a test of it is left out of them. */
  readonly FIGURE_FILE?: 'figure' | 'step';
}
