# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
chapter: Leave
title: Annual leave
starts: 2020-01-01
basis: filed
source: Made up, as an example
rules:
  Allowance:
    title: Leave grows with service
    table: |
      when the Hire Date is           | Full Allowance
      on or before 5 years before Today | 25
      otherwise                       | 20
    define:
      Leave Days: the Full Allowance

  Part time:
    title: Part-time staff get three fifths, in half days
    notwithstanding: Allowance
    when: the Working Pattern is Part Time
    define:
      Leave Days: 60% of the Full Allowance rounded up to a multiple of 0.5
    examples:
      - {subject: Leave, on: 2024-01-02, facts: {Hire Date: 2023-06-01, Working Pattern: part-time}, expect: {Leave Days: 12}}
