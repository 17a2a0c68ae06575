/** The licences of what the site bundles. */
export const NOTICES_FILE = 'third-party-licences.md';

/** A page of one file carries them at the top of its script, so that every copy of the code has them. */
export const asComment = (notices: string): string => `/*!\n${notices.replaceAll('*/', '* /')}\n*/\n`;

export const NOTICES_COMMENT = /^\/\*!\n(.*?\n)\*\/\n/s;
