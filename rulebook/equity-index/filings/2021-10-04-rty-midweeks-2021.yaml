# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: rty-midweeks-2021
title: Monday and Wednesday Weeklies on the Russell 2000
effective: 2021-10-04
basis: inferred
source: Vendors' data
chapters: [393A]
amend:
  X01.A(roots):
    from: chapter
    table: |
      when the Family is | Root
      Monday Weekly      | R{Week}A
      Wednesday Weekly   | R{Week}C
  X01.A(cycles):
    from: chapter
    table: |
      when the Cycle is  | Number Listed
      Monday Cycle       | 4
      Wednesday Cycle    | 4
examples:
  - {subject: R1CV21, expect: {First Trade Date: 2021-10-04}}
