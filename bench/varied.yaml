# The benchmarks' main mix: busy-hour with short messages, GPRS and errors, and another subscriber in each call.
description: The benchmarks' varied mix.

# No country has the code 999.
subscribers:
  msisdn: 9991xxxxxxx

traffic:
  - case: MO
    weight: 45
    phase: { 2: 50%, 3: 10%, 4: 40% }
    otherParty: &others 9992xxxxxxx
    outcome:
      &outcomes { answer: 68%, busy: 9%, noAnswer: 9%, abandon: 8%, notReachable: 4%, routeFailure: 2% }
    ring: &ring { distribution: lognormal, mean: 8s, deviation: 4s, max: 40s }
    talk: &talk { mean: 90s, min: 1s, max: 30m }
    hangsUp: { caller: 60%, called: 40% }
  - case: MT
    weight: 24
    serviceKey: 2
    phase: { 1: 5%, 2: 50%, 4: 45% }
    otherParty: *others
    outcome: { answer: 70%, busy: 10%, noAnswer: 10%, abandon: 5%, notReachable: 5% }
    ring: *ring
    talk: *talk
  - { case: MF, weight: 5, otherParty: *others, outcome: *outcomes, ring: *ring, talk: *talk }
  - { case: VT, weight: 3, serviceKey: 2, otherParty: *others, ring: *ring, talk: *talk }
  - { case: MO, trigger: analyzedInformation, weight: 2, serviceKey: 3, otherParty: *others }
  - { case: MO-SMS, weight: 10, otherParty: *others, outcome: { delivered: 95%, failed: 5% } }
  - { case: MT-SMS, weight: 5, serviceKey: 2, otherParty: *others, outcome: { delivered: 90%, failed: 10% } }
  - case: GPRS
    weight: 6
    trigger: pdp-ContextEstablishment
    contexts: [{ accessPoint: internet, duration: 1m..4m, volume: 500kB..5MB, refused: 5% }]

scf:
  faults: { error: 3% }
  services:
    - serviceKeys: [1, 2]
      prepaid: { grant: 60s }
      callInformation: true
      noAnswerTime: 30s
    - serviceKeys: 3
      steps:
        - furnish: dialled service
  sms: { price: 1, report: request, furnish: message }
  gprs:
    volume: { grant: 1MB, price: 1 }
    time: { grant: 60s, price: 1 }
