# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: es-quarterlies-2024
title: Eight E-mini S&P Quarterlies are listed, not nine
effective: 2024-06-24
window: [2023-02-13, 2024-06-24]
basis: inferred
source: Databento's instrument definitions, in which ESU6 is activated on the evening of 2024-09-20
chapters: [358A]
amend:
  X01.A(cycles):
    from: 22-472
    table: |
      when the Cycle is | Number Listed
      Quarterly Cycle   | 8
examples:
  - {subject: ESU26, observed: 2024-09-23, seen in: Databento's definitions, expect: {First Trade Date: 2024-09-23}}
