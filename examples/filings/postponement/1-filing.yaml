# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: made-up-reporting
title: E-mini S&P options are reportable from 200 contracts
published: 2027-01-15
effective: 2027-03-01
basis: inferred
source: Made up, as an example
chapters: [358A]
amend:
  X01.F:
    from: S-7547
    define:
      Reportable Level: 200
examples:
  - {subject: ES, known: 2027-02-01, expect: {Reportable Level: 200}}
