# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: holiday-noon-2014
title: Holiday sessions run until noon
summary: The date is that of the first holiday with these hours. The one before, on 17 February, stopped at 10:30 a.m.
effective: 2014-05-26
basis: reported
source: CME's yearly holiday schedules, as transcribed in SharurTrading/exchange-hours-rs
chapters: [358, 359]
amend:
  Sessions(short holidays):
    from: chapter
    define:
      Session Closes: the Session Day at noon
examples:
  - {subject: ES, facts: {Session Day: 2014-05-26}, expect: {Session Closes: 2014-05-26 12:00}}
