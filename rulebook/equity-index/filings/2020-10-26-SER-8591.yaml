# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: SER-8591
title: The futures settle each day at 3:00 p.m.
effective: 2020-10-26
basis: reported
source: CME Special Executive Report 8591
chapters: [351, 358, 359]
amend:
  Futures(daily settlement):
    from: chapter
    define:
      Daily Settlement Time: 3:00 p.m.
examples:
  - {subject: NQ, expect: {Daily Settlement Time: "15:00"}}
