# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: sp500-strikes-2019
title: New S&P series get strikes by a table
effective: 2019-03-18
basis: reported
source: CME's questions and answers on the change of strike listings
chapters: [351A, 358A]
only for: the Listing Date is on or after 2019-03-18
repeal:
  X01.E.1: {from: S-7547}
  X01.E.2: {from: 18-332}
  X01.E.3.A: {from: 18-332}
  X01.E.3.B: {from: 18-332}
  X01.E.4: {from: 18-332}
  X01.E.5: {from: 18-332}
adopt:
  strikes-2019: {from: S-7547}
examples:
  - subject: ESZ19
    on: 2019-03-18
    facts: {Prior Settlement: 2800, Reference Settlement: 2800}
    expect: {the steps of the Required Strikes: [10, 25]}
