/** A file's cells may hold control characters, which a terminal would obey. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

/** Writes to standard error. */
export const tell = (text: string): void => console.error(printable(text));
