/** The event detection points of a short message (TS 29.078 12.7.1.1). */
export const SMS_EVENTS = {
  MO: { failed: 'o-smsFailure', delivered: 'o-smsSubmission' },
  MT: { failed: 't-smsFailure', delivered: 't-smsDelivery' },
} as const;
