# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: made-up-withdrawal
title: The earlier cut-off is withdrawn before it takes effect
published: 2027-02-15
effective: 2027-03-01
basis: inferred
source: Made up, as an example
withdraws: made-up-two-oclock
examples:
  - {subject: ESH27, expect: {Exercise Deadline: 2027-03-19 17:30}}
