# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: S-6547
title: Price limits of 7%, 13% and 20% by day, and 5% overnight
effective: 2013-04-08
basis: reported
source: CME notice S-6547, at second hand, and CME's questions and answers on price limits
chapters: [358, 359]
adopt:
  futures-price-limits: {}
parts:
  - chapters: [358]
    add:
      Limits(step):
        title: The step of the price limits
        basis: inferred
        define:
          Limit Step: 0.50
  - chapters: [359]
    add:
      Limits(step):
        title: The step of the price limits
        basis: inferred
        define:
          Limit Step: 0.25
examples:
  - subject: ES
    on: 2014-10-23
    facts: {Reference Price: 1920.50, Index Close: 1927.11}
    expect: {Overnight Up: 2016.50, Overnight Down: 1824.50, Level 1 Limit: 1786, Level 2 Limit: 1670, Level 3 Limit: 1535.50}
  - {subject: NQ, on: 2020-03-12, facts: {Reference Price: 8001.75, Index Close: 8006.12}, expect: {Overnight Up: 8402, Level 3 Limit: 6400.75}}
