# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: mes-strikes-2022
title: MES options take the E-mini's new strike table
published: 2022-07-18
effective: 2022-08-22
basis: reported
source: CME Globex notices of 18 July and 1 August 2022
chapters: [353A]
adopt:
  strikes-2022-sp500: {from: chapter}
amend:
  X01.E:
    from: mes-strikes-2022
    caveat: By September 2025 ES had left this table for a much sparser one. We do not know whether MES followed, so many of these strikes may not exist.
examples:
  - {subject: MESU22, facts: {Prior Settlement: 4000}, expect: {the first of the Required Strikes: 800}}
