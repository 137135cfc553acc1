# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
filing: made-up-saturdays
title: Saturday Weeklies on the E-mini S&P 500
effective: 2027-03-01
basis: inferred
source: Made up, as an example
chapters: [358A]
vocabulary:
  choices:
    Family: {Saturday Weekly: saturday}
    Cycle: {Saturday Cycle: Saturdays}
add:
  X01.D(Saturday):
    title: Saturday Weeklies deliver the next quarterly future
    when: the Family is Saturday Weekly
    define:
      Style: European
      Underlying Future: the Following Future
  X01.I(Saturday):
    title: Saturday Weeklies stop on their Saturday morning
    when: the Family is Saturday Weekly
    define:
      Schedule: every Saturday of the Contract Month
      Due Day: the Scheduled Day
      Closing Time: 10:00 a.m.
  X02.A.2(Saturday):
    title: Saturday Weeklies are fixed as their trading stops
    notwithstanding: X02.A.2(time)
    when: the Family is Saturday Weekly
    define:
      Scheduled Fixing Time: the Last Trade
amend:
  X01.A(roots):
    from: es-midweeks-2022
    table: |
      when the Family is | Root
      Saturday Weekly    | E{Week}S
  X01.A(cycle members):
    from: no-holiday-weeklies
    table: |
      when the Cycle is | Drawn From      | In The Cycle
      Saturday Cycle    | Saturday Weekly | true
  X01.A(cycles):
    from: es-cycles-2025
    table: |
      when the Cycle is | Number Listed
      Saturday Cycle    | 2
examples:
  - {subject: E3SH27, expect: {Last Trade: 2027-03-20 10:00, Underlying Future: ESM7, First Trade Date: 2027-03-08}}
  - {subject: E3SH27, expect: {Fixing Time: 2027-03-20 10:00}}
