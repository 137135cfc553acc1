# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: cut-off-2019
title: Exercise notices are due by 5:30 p.m.
effective: 2019-11-18
window: [2018-10-02, 2021-06-11]
basis: inferred
source: CME's clearing pages, and the undated Chapter 359A
chapters: [351A, 358A, 359A]
amend:
  X02.A.1(cut-off):
    from: [S-7547, 359A-2016-05]
    define:
      Exercise Cut-Off: 5:30 p.m.
parts:
  - chapters: [351A]
    amend:
      X32.A:
        from: S-7547
        for: Flexible Option
        reading: The Clearing House's cut-off is reported for all options. We take it to reach flexible ones.
        define:
          Exercise Deadline: the Final Day at 5:30 p.m.
examples:
  - {subject: ESU19, expect: {Exercise Deadline: 2019-09-20 19:00}}
  - {subject: ESZ19, expect: {Exercise Deadline: 2019-12-20 17:30}}
  - {subject: Flexible Option of SP, facts: {Expiration Date: 2019-11-19}, expect: {Exercise Deadline: 2019-11-19 17:30}}
