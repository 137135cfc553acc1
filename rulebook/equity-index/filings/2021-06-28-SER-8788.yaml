# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: SER-8788
title: Globex no longer pauses from 3:15 to 3:30 p.m.
effective: 2021-06-28
basis: reported
source: CME Special Executive Report 8788, at second hand
chapters: [358A, 359A]
repeal:
  X01.A(pause): {from: [S-7547, globex-close-2012]}
parts:
  - chapters: [358, 359]
    repeal:
      Sessions(pause): {from: globex-close-2012}
  - chapters: [351A]
    amend:
      X01.A(pause end):
        from: S-7547
        basis: inferred
        reading: The report does not mention the longer pause of the large contract. We take only its last quarter hour away.
        define:
          Pause End: 3:15 p.m.
examples:
  - {subject: ESU21, on: 2021-06-28, facts: {Moment: 2021-06-28 15:20}, expect: {Can Trade: true}}
  - {subject: SPU21, on: 2021-06-28, facts: {Moment: 2021-06-28 15:20}, expect: {Can Trade: true}}
