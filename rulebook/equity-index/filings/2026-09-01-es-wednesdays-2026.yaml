# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: es-wednesdays-2026
title: Six E-mini S&P Wednesdays are listed
effective: 2026-09-01
window: [2025-09-02, 2026-09-01]
basis: inferred
source: Series seen in September 2026, each a week before five Wednesdays would have listed it
chapters: [358A]
amend:
  X01.A(cycles):
    from: es-cycles-2025
    table: |
      when the Cycle is | Number Listed
      Wednesday Cycle   | 6
examples:
  - {subject: E2CV26, observed: 2026-09-01, seen in: a vendor's chain}
  - {subject: E3CV26, observed: 2026-09-09, seen in: reports of open interest}
  - {subject: E4CV26, observed: 2026-09-16, seen in: reports of open interest}
