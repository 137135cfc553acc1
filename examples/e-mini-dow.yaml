# yaml-language-server: $schema=../grammar/rulefile.schema.json
format: 3
chapter: 27A
title: Quarterly options on E-mini Dow futures (CBOT)
subject: YM
starts: 2026-01-02
basis: reported
source: CME's undated specification page for E-mini Dow options
adopt: [any-option]
rules:
  Futures:
    title: A future stops on the morning of the third Friday
    for: Future
    define:
      Root: YM
      Last Trading Day: the Business Day on or before the third Friday of the Delivery Month
      Last Trade: the Last Trading Day at 8:30 a.m.

  Market:
    title: The product's days, months and size
    define:
      Market Day: Business Day
      Market Code: XCBT
      Delivery Months: (March, June, September, December)
      Point Value: 5
      Assignment Method: Random Draw

  Quarterlies:
    title: A Quarterly stops with its future
    when: the Family is Quarterly
    reading: The page does not mention holidays. We take expiry to move to the Business Day before.
    define:
      Root: OYM
      Schedule: the third Friday of the Contract Month while the Contract Month is one of the Delivery Months
      Due Day: the Market Day on or before the Scheduled Day
      Closing Time: 8:30 a.m.
      Style: American
      Underlying Future: the Future for the Contract Month
    examples:
      - {subject: OYMH27, expect: {Last Trade: 2027-03-19 08:30, Underlying Future: YMH7}}

  Weeklies:
    title: The weeklies are not covered
    caveat: The Dow also has weeklies and month-ends, which this chapter lacks.
    define:
      Uncovered Roots: YM[1-4]

  Cycles:
    title: Four Quarterlies are listed
    table: |
      when the Cycle is | Number Listed
      Quarterly Cycle   | 4
    examples:
      - {subject: YM, facts: {Cycle: quarterlies}, expect: {Number Listed: 4, Uncovered Roots: ["YM[1-4]"]}}
