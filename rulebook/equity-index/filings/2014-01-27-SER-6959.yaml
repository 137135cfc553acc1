# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: SER-6959
title: S&P Weeklies get 75 strikes on each side
effective: 2014-01-27
basis: reported
source: CME Special Executive Report 6959
chapters: [351A]
amend:
  X01.E.5: &levels
    from: chapter
    define:
      Required Strikes: multiples of 5 from 75 levels below to 75 levels above the Prior Settlement
parts:
  - chapters: [358A]
    amend:
      X01.E.4: *levels
examples:
  - {subject: EV1G14, on: 2014-01-27, facts: {Prior Settlement: 1782}, expect: {the number of Required Strikes: 150}}
  - {subject: EW1G14, on: 2014-01-27, facts: {Prior Settlement: 1782}, expect: {the number of Required Strikes: 150}}
