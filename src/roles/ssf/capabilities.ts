// What the switch tells a gsmSCF that it can do.

/** Phases 1 to 4, and all twenty of the phase 4 functionalities (TS 23.078 4.6.1.8). */
export const PHASE_4_OFFER = {
  supportedCamelPhases: { value: Uint8Array.of(0xf0), length: 4 },
  offeredCamel4Functionalities: { value: Uint8Array.of(0xff, 0xff, 0xf0), length: 20 },
};
