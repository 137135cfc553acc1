# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: no-holiday-weeklies
title: A weekly whose day is a holiday is not listed
summary: Week numbers still count the holiday. The Thursday before a Friday holiday is listed in that Friday's turn.
effective: 2022-06-01
window: [2022-04-25, 2023-01-16]
basis: inferred
source: Headings in CME's questions and answers, vendors' chains, and the undated Chapter 359A, which has no holiday clause
chapters: [358A, 359A]
repeal:
  X01.I(Monday holiday): {from: [mondays-2017, nasdaq-midweeks-2021]}
  X01.I(Wednesday holiday): {from: [wednesdays-2016, nasdaq-midweeks-2021]}
add:
  X01.I(holidays):
    title: No weekly for a holiday
    when: the Family is not one of (Quarterly, Serial, End-Of-Month) and the Scheduled Day is a Holiday
    define:
      Bars To Listing: "{Scheduled Day} is a holiday"
    examples:
      - {subject: EW3M26, refused: is a holiday}
      - {subject: Q3AF26, refused: is a holiday}
      - {subject: Q4AF26, expect: {Last Trade: 2026-01-26 15:00}}
amend:
  X01.I.2:
    from: [S-7547, 359A-2016-05]
    define:
      Due Day: the Scheduled Day
  X01.A(cycle members):
    from: [S-7547, 359A-2016-05]
    define:
      Next Day: 1 day after the Scheduled Day
      Friday Turn: if the Family is not Thursday Weekly then the Week
        otherwise if the Next Day is a Holiday then the day of the Next Day / 7 rounded up to a multiple of 1
        otherwise 0
    table: |
      when the Cycle is  | Drawn From
      Third Friday Cycle | (Friday Weekly, Thursday Weekly)
      Friday Cycle       | (Friday Weekly, Thursday Weekly)
    examples:
      - {subject: E3DM26, expect: {Friday Turn: 3, Underlying Future: ESU6, First Trade Date: 2025-09-02}}
      - {subject: E3DM26, chapter: 358A, observed: 2025-09-02, seen in: tastytrade's chain, expect: {Expiration Date: 2026-06-18}}
