/** Writes to standard error. A file's cells may hold control characters, which a terminal would obey. */
export const tell = (text: string): void => console.error(text.replace(/[^\P{Cc}\n]/gu, ' '));
