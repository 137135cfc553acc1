# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
vocabulary:
  choices:
    Pattern: {Full Time: full-time, Part Time: part-time}
  facts:
    Employee:
      Today: date
      Hire Date: {is: date, hint: It is on the contract., probes: "(2015-01-05, 2023-06-01, 2025-03-03)"}
      Working Pattern: {is: Pattern, default: Full Time}
  terms:
    Employee:
      Leave Days: {is: number, probed: yes}
