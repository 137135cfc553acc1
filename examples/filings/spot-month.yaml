# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
filing: made-up-spot-month
title: A limit of 50,000 in the nearest E-mini S&P future, beside the overall one
effective: 2027-03-01
basis: inferred
source: Made up, as an example
chapters: [358A]
vocabulary:
  choices:
    Limit Kind: {Spot Month Limit: spot-month}
add:
  X01.F(limits):
    title: Positions are held against two limits
    define:
      Applicable Limits: (All Months Limit, Spot Month Limit)
  X01.F(spot month):
    title: At most 50,000 net in the nearest future and the options on it
    notwithstanding: X01.F
    when: the Limit In Question is Spot Month Limit
    define:
      Counts Toward The Limit: On The Nearest Future
      Position Limit: 50000
      Limit Unit: ES
      Futures Per Unit: 1
examples:
  - {subject: ES, expect: {the number of Applicable Limits: 2}}
  - {subject: ES, facts: {Limit In Question: spot-month, Net Position: 50001}, expect: {Over The Limit: true}}
  - {subject: ESM27, on: 2027-03-02, facts: {Limit In Question: spot-month}, expect: {Counts Toward The Limit: false}}
