# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: contrary-instructions
title: Instructions on a Quarterly are due on its day of expiration
summary: The two documents differ, so the rule changed at some time between them.
effective: 2016-01-13
window: [2011-05-24, 2016-01-13]
basis: inferred
source: Submission 11-202, against the text that notice S-7547 strikes out
chapters: [351A, 358A]
amend:
  X02.A.1:
    from: 11-202
    define:
      Exercise Deadline: the Expiration Date at the Exercise Cut-Off
examples:
  - {subject: ESH16, expect: {Exercise Deadline: 2016-03-18 19:00}}
  - {subject: SPH16, expect: {Exercise Deadline: 2016-03-18 19:00, Deciding Fact: Final Settlement Price}}
