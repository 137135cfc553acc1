# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: mnq-financial-2026
title: Financially settled MNQ options are launched
summary: We do not hold their chapter. They stand here so that one product has all its series.
published: 2026-06-11
effective: 2026-06-29
window: [2026-06-11, 2026-07-13]
basis: reported
source: An account of CME submission 26-264, and brokers' symbols
chapters: [361A]
adopt:
  financial-micros: {}
add:
  X01.A(financially settled):
    title: They have codes of their own, and take the E-mini's fixing
    notwithstanding: X01.A(roots)
    when: Financial
    define:
      Root: MN{Week}{Day Letter}
      Fixing Chapter: 359A
examples:
  - {subject: MN5CU26, observed: 2026-09-30, seen in: a tastytrade symbol, expect: {Expiration Date: 2026-09-30, Underlying Future: MNQZ6}}
  - {subject: MN2CV26, observed: 2026-10-01, seen in: tastytrade's chain, expect: {Expiration Date: 2026-10-14, Underlying Future: MNQZ6}}
  - {subject: MN2CV26 C30000, facts: {Fixing Price: 30500}, expect: {Cash Settlement Amount: 1000, Required Strikes: cannot say}}
  - {subject: MN3AU26, expect: {First Trade Date: 2026-09-08, Keeps Its Turn: true}}
