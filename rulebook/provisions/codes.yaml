# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
provisions: codes
title: Codes of the form root, month letter, year
rules:
  Codes:
    title: How a series is named
    basis: ours
    reading: The code comes from the Scheduled Day, so a holiday does not change it.
    reading when: the Due Day is not the Scheduled Day
    define:
      Week: the day of the Scheduled Day / 7 rounded up to a multiple of 1
      Code: "{Root}{(the Code Month for the Contract Month)'s Suffix}"
    examples:
      - {subject: EW4H16, expect: {Code: EW4H6, Week: 4, Last Trading Day: 2016-03-24}}

  Month letters:
    title: The letters of the months
    basis: ours
    for: Code Month
    define:
      Suffix: "{Letter}{the year of the Month - (the year of the Month rounded down to a multiple of 10)}"
    table: |
      when the Month is | Letter
      January           | F
      February          | G
      March             | H
      April             | J
      May               | K
      June              | M
      July              | N
      August            | Q
      September         | U
      October           | V
      November          | X
      December          | Z
