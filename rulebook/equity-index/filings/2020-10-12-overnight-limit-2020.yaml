# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: overnight-limit-2020
title: The overnight limits widen to 7%
effective: 2020-10-12
basis: reported
source: A second-hand account
chapters: [358, 359]
amend:
  Limits(overnight):
    from: S-6547
    define:
      Overnight Share: 7%
examples:
  - {subject: NQ, facts: {Reference Price: 11700, Index Close: 11725.85}, expect: {Overnight Up: 12520.75}}
