# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
provisions: automatic-exercise
title: What is strictly in the money is exercised
rules:
  Automatic exercise:
    title: What is in the money is exercised, and the rest lapses
    define:
      Exercised Automatically: In The Money

  In the money:
    title: When an American option is in the money
    when: the Style is American
    table: |
      when the Right is | In The Money
      Call              | the Deciding Price is strictly above the Exercise Price
      Put               | the Deciding Price is strictly below the Exercise Price
    examples:
      - {subject: ESZ18 C2750, facts: {Final Settlement Price: 2750}, expect: {Exercised Automatically: false}}
      - {subject: ESZ18 P2750, facts: {Final Settlement Price: 2749.99}, expect: {Exercised Automatically: true}}
