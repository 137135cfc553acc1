# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: es-limit-step-2025
title: The E-mini S&P's price limits fall on quarter points
effective: 2025-04-07
window: [2020-04-15, 2025-04-07]
basis: inferred
source: The limits that CME published for 2025-04-07
chapters: [358]
amend:
  Limits(step):
    from: S-6547
    define:
      Limit Step: 0.25
examples:
  - {subject: ES, facts: {Reference Price: 5110.25, Index Close: 5074.08}, expect: {Level 1 Limit: 4755.25, Level 2 Limit: 4450.75}}
