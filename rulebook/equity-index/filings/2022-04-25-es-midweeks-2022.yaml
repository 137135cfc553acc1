# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: es-midweeks-2022
title: Tuesday and Thursday Weeklies on the E-mini S&P 500
effective: 2022-04-25
basis: reported
source: Vendors' data, which shows the first expiries on 26 and 28 April
chapters: [358A]
adopt:
  tuesdays-and-thursdays: {}
amend:
  X01.A(roots):
    from: 18-332
    table: |
      when the Family is | Root
      Tuesday Weekly     | E{Week}B
      Thursday Weekly    | E{Week}D
  X01.A(cycles):
    from: SER-8776
    basis: inferred
    reading: No source gives the counts. We take those of Mondays and Wednesdays.
    table: |
      when the Cycle is | Number Listed
      Tuesday Cycle     | 4
      Thursday Cycle    | 4
examples:
  - {subject: E4BJ22, expect: {First Trade Date: 2022-04-25, Last Trade: 2022-04-26 15:00}}
  - {subject: E3DJ22, refused: es-midweeks-2022}
  - {subject: E1BU25, observed: 2025-09-02, seen in: tastytrade's chain, expect: {Expiration Date: 2025-09-02, Underlying Future: ESU5}}
  - {subject: E4DU25, observed: 2025-09-02, seen in: tastytrade's chain, expect: {Expiration Date: 2025-09-25, Underlying Future: ESZ5}}
