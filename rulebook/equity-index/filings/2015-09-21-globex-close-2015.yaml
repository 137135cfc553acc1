# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: globex-close-2015
title: The Globex day ends at 4:00 p.m.
published: 2015-08-17
effective: 2015-09-21
basis: reported
source: CME Globex notice of 17 August 2015, at second hand
chapters: [358, 359]
amend:
  Futures(close):
    from: globex-close-2012
    define:
      Futures Close: 4:00 p.m.
examples:
  - {subject: ESV15, expect: {Last Trade: 2015-10-16 16:00}}
