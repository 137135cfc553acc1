# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
provisions: daily-settlement
title: The future's daily settlement decides exercise
adopt: [automatic-exercise]
rules:
  Deciding price:
    title: The future's settlement on the last day decides
    define:
      Deciding Fact: Settlement Price
      Deciding Price: the Settlement Price
