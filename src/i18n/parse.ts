import { type CompiledMessage, compileMessage } from '@lingui/message-utils/compileMessage';

export const hasPlural = (message: string): boolean => message.includes(', plural,');

/** The build parses each message that has a plural, so that the page needs no parser. */
export function parsed(message: string | CompiledMessage): CompiledMessage {
  if (typeof message !== 'string') return message;
  if (process.env.NODE_ENV !== 'production' && hasPlural(message)) return compileMessage(message);
  return message
    .split(/\{(\w+)\}/)
    .flatMap((piece, i): CompiledMessage => (i % 2 ? [[piece]] : piece ? [piece] : []));
}
