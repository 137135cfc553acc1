# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
filing: made-up-pro-rata
title: E-mini S&P shorts are assigned in proportion to their size
effective: 2027-03-01
basis: inferred
source: Made up, as an example
chapters: [358A]
replace:
  X02.B(selection):
    from: S-7547
    title: Exercises are shared among the shorts pro rata
    summary: Each short gets the whole part of its share. What is left goes to the largest remainders.
    define:
      Assignment Method: Pro Rata
examples:
  - subject: ESH27
    facts: {Contracts Short: 70, Contracts Exercised: 25, Contracts Open: 100}
    expect: {Assigned Share: 17, Assignment Rank: 0.5}
