# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: made-up-two-oclock
title: E-mini S&P Quarterlies take notices until 2:00 p.m. only
published: 2027-01-15
effective: 2027-03-01
basis: inferred
source: Made up, as an example
chapters: [358A]
amend:
  X02.A.1(cut-off):
    from: cut-off-2019
    define:
      Exercise Cut-Off: 2:00 p.m.
examples:
  - {subject: ESH27, known: 2027-02-01, expect: {Exercise Deadline: 2027-03-19 14:00}}
