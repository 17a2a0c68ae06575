import { type MethodId, METHODS } from '../ldp/methods.ts';
import { lookUp } from './translate.ts';

export const methodLabel = (id: MethodId): string => lookUp(METHODS[id].label);

/** The label inside a sentence. */
export const nameInProse = (id: MethodId): string => lookUp(METHODS[id].inProse ?? METHODS[id].label);

export const methodDescription = (id: MethodId): string => lookUp(METHODS[id].description);

export const methodSource = (id: MethodId): string => lookUp(METHODS[id].source);
