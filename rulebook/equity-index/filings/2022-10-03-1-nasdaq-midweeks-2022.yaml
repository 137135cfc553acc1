# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: nasdaq-midweeks-2022
title: Tuesday and Thursday Weeklies on the Nasdaq-100
effective: 2022-10-03
basis: reported
source: CME's questions and answers on the launch, and the undated Chapter 359A
chapters: [359A]
adopt:
  tuesdays-and-thursdays: {}
amend:
  X01.A(roots):
    from: nasdaq-midweeks-2021
    table: |
      when the Family is | Root
      Tuesday Weekly     | Q{Week}B
      Thursday Weekly    | Q{Week}D
  X01.A(cycles):
    from: nasdaq-midweeks-2021
    basis: inferred
    reading: No source gives the counts. We take those of Mondays and Wednesdays.
    table: |
      when the Cycle is | Number Listed
      Tuesday Cycle     | 4
      Thursday Cycle    | 4
examples:
  - {subject: Q1BV22, expect: {First Trade Date: 2022-10-03, Last Trade: 2022-10-04 15:00}}
