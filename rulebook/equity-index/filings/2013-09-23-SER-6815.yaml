# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: SER-6815
title: The S&P position limit rises to 28,000
effective: 2013-09-23
basis: reported
source: CME Special Executive Report 6815
chapters: [351A]
amend:
  X01.F:
    from: chapter
    define:
      Position Limit: 28000
parts:
  - chapters: [358A]
    amend:
      X01.F:
        from: chapter
        define:
          Position Limit: 140000
examples:
  - {subject: SP, expect: {Position Limit: 28000}}
  - {subject: ES, expect: {Position Limit: 140000}}
