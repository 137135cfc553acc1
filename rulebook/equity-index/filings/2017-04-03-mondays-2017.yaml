# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: mondays-2017
title: Monday Weeklies on the S&P 500
summary: Four are listed at the launch, and after that the nearest two.
effective: 2017-04-03
basis: reported
source: A broker's copy of CME's notice
chapters: [351A, 358A]
adopt:
  mondays: {}
add:
  X01.A(first Monday):
    title: The first Monday Weekly
    when: the Family is Monday Weekly and the Scheduled Day is before 2017-04-17
    define:
      Bars To Listing: the first Monday Weekly expires on 2017-04-17
amend:
  X01.A(cycles):
    from: wednesdays-2016
    table: |
      when the Cycle is | Number Listed
      Monday Cycle      | 4
parts:
  - effective: 2017-04-04
    amend:
      X01.A(cycles):
        from: mondays-2017
        table: |
          when the Cycle is | Number Listed
          Monday Cycle      | 2
  - chapters: [351A]
    amend:
      X01.A(roots):
        from: wednesdays-2016
        table: |
          when the Family is | Root
          Monday Weekly      | S{Week}A
  - chapters: [358A]
    amend:
      X01.A(roots):
        from: wednesdays-2016
        table: |
          when the Family is | Root
          Monday Weekly      | E{Week}A
examples:
  - {subject: E2AJ17, refused: first Monday Weekly}
  - {subject: E2AK17, expect: {First Trade Date: 2017-04-03}}
  - {subject: S3AK17, expect: {First Trade Date: 2017-05-02}}
  - {subject: E1AX26, chapter: 358A, observed: 2026-11-02, seen in: thinkorswim's chain, expect: {Expiration Date: 2026-11-02, Underlying Future: ESZ6}}
  - {subject: E5AX26, chapter: 358A, observed: 2026-11-02, seen in: thinkorswim's chain, refused: last Business Day}
