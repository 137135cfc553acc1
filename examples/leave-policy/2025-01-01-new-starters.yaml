# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
filing: new-starters
title: New starters get 22 days
published: 2024-11-15
effective: 2025-01-01
basis: filed
source: Made up, as an example
chapters: [Leave]
only for: the Hire Date is on or after 2025-01-01
amend:
  Allowance:
    from: chapter
    table: |
      when the Hire Date is | Full Allowance
      otherwise             | 22
examples:
  - {subject: Leave, on: 2025-06-02, facts: {Hire Date: 2025-03-03}, expect: {Leave Days: 22}}
