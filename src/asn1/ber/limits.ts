/** SCCP carries at most 3,952 bytes of TCAP (Q.713 3.20). */
export const MAX_MESSAGE_BYTES = 65_536;

/** The deepest CAP or MAP value, with TCAP around it, has about 15 levels. */
export const MAX_DEPTH = 64;
