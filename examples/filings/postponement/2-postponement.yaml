# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: made-up-postponement
title: The higher reportable level is put off by five weeks
published: 2027-02-15
effective: 2027-03-01
basis: inferred
source: Made up, as an example
postpones:
  made-up-reporting: 2027-04-05
examples:
  - {subject: ES, on: 2027-04-02, expect: {Reportable Level: 100}}
  - {subject: ES, on: 2027-04-05, expect: {Reportable Level: 200}}
