# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: mnq-strikes-2022
title: MNQ options take the E-mini's new strike table
published: 2022-07-18
effective: 2022-08-22
basis: reported
source: CME Globex notices of 18 July and 1 August 2022
chapters: [361A]
adopt:
  strikes-2022-nasdaq: {from: chapter}
amend:
  X01.E:
    from: mnq-strikes-2022
    caveat: By June 2025 NQ had left this table for a much sparser one. We do not know whether MNQ followed, so many of these strikes may not exist.
examples:
  - {subject: MNQU22, facts: {Prior Settlement: 12000}, expect: {the first of the Required Strikes: 2500}}
