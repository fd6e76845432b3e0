import type { Catalogue } from '../../asn1/compiler/catalogue.ts';
import type { UserInformation } from '../tcap/message.ts';

/** The abstract syntax of MAP's user information (TS 29.002, 17.4). */
export const MAP_DIALOGUE = '0.4.0.0.1.1.1.1';

/** Under MAP's arc and of no version: it stands for a context that was not seen. */
export const ANY_MAP_CONTEXT = '0.4.0.0.1.0.0.0';

/** Whether a context is MAP's, in any version. CAP phases 1 and 2 took 50 to 52 under the same arc. */
export function isMapContext(id: string): boolean {
  return /^0\.4\.0\.0\.1\.0\.(?!5[0-2]\.)\d+\.\d+$/.test(id);
}

/** For the contexts and versions whose types we lack: an operation keeps its code there, but not its type. */
export function namesOnly(catalogue: Catalogue): Catalogue {
  return {
    ...catalogue,
    operations: catalogue.operations.map((it) => ({
      ...it,
      argument: undefined,
      result: undefined,
      opaque: true,
    })),
    errors: catalogue.errors.map((it) => ({ ...it, parameter: undefined, opaque: true })),
    contexts: [],
  };
}

/** The user information of a MAP-U-ABORT that gives no particular reason. */
export const USER_ABORT: UserInformation[] = [
  {
    name: 'mapDialogue',
    value: { 'map-userAbort': { 'map-UserAbortChoice': { userSpecificReason: null } } },
  },
];
