# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: holiday-evening-2014
title: After Christmas and New Year, trading reopens in the evening
summary: The date is that of the first session with these hours. That of 2 January 2014 was the last to open at 5:00 a.m.
published: 2014-12-25
effective: 2014-12-26
basis: reported
source: CME's yearly holiday schedules, as transcribed in SharurTrading/exchange-hours-rs
chapters: [358, 359]
replace:
  Sessions(reopening):
    from: chapter
    title: After Christmas or New Year, trading reopens as on any evening
    informational: The rule for an ordinary day gives these hours.
examples:
  - {subject: ES, facts: {Session Day: 2014-12-26}, expect: {Session Opens: 2014-12-25 17:00}}
