# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
filing: made-up-cash
title: E-mini S&P Weeklies pay cash instead of delivering a future
effective: 2027-03-01
basis: inferred
source: Made up, as an example
chapters: [358A]
add:
  X02.B(cash):
    title: A Weekly that is exercised pays the amount by which it is in the money
    when: the Family is not one of (Quarterly, End-Of-Month)
    define:
      Settled In Cash: true
examples:
  - {subject: EW1H27 C6900, facts: {Fixing Price: 6910.50}, expect: {Settled In Cash: true, Cash Settlement Amount: 525}}
  - {subject: ESH27, expect: {Settled In Cash: false}}
