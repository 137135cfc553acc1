# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: wednesdays-2016
title: Wednesday Weeklies on the S&P 500
effective: 2016-09-26
basis: reported
source: CME's web page on weekly equity index options
chapters: [351A, 358A]
adopt:
  wednesdays: {}
add:
  X01.A(first Wednesday):
    title: The first Wednesday Weekly
    when: the Family is Wednesday Weekly and the Scheduled Day is before 2016-10-05
    define:
      Bars To Listing: the first Wednesday Weekly expires on 2016-10-05
amend:
  X01.A(cycles):
    from: S-7547
    table: |
      when the Cycle is | Number Listed
      Wednesday Cycle   | 2
parts:
  - chapters: [351A]
    amend:
      X01.A(roots):
        from: S-7547
        table: |
          when the Family is | Root
          Wednesday Weekly   | S{Week}C
  - chapters: [358A]
    amend:
      X01.A(roots):
        from: S-7547
        table: |
          when the Family is | Root
          Wednesday Weekly   | E{Week}C
examples:
  - {subject: E4CU16, refused: first Wednesday Weekly}
  - {subject: E1CV16, expect: {First Trade Date: 2016-09-26}}
  - {subject: S2CV16, expect: {First Trade Date: 2016-09-26}}
