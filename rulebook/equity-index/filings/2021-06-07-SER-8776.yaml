# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: SER-8776
title: Longer cycles of E-mini S&P Quarterlies and Third Weeklies
summary: The report gives the date. The counts are deduced from later listings.
effective: 2021-06-07
basis: inferred
source: CME Special Executive Report 8776
chapters: [358A]
amend:
  X01.A(cycles):
    from: four-midweeks-2019
    table: |
      when the Cycle is  | Number Listed | Further Listed | Further Months
      Quarterly Cycle    | 9             | 3              | December
      Third Friday Cycle | 9             |                |
examples:
  - {subject: ESM23, expect: {First Trade Date: 2021-06-07}}
  - {subject: ESZ25, expect: {First Trade Date: 2021-06-07}}
  - {subject: ESZ26, expect: {First Trade Date: 2021-09-20}}
