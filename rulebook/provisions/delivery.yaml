# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
provisions: delivery
title: Exercise delivers one future
rules:
  Delivery:
    title: Each side gets a future at the strike, marked that day
    summary: The shorts that are assigned get the opposite of the buyer's future.
    define:
      Delivery Price: the Exercise Price
      Variation: (the Marking Price - the Delivery Price) times the Futures Delivered times
        (if the Underlying Future's Point Value is defined then the Underlying Future's Point Value otherwise the Point Value)
    table: |
      when the Right is | Futures Delivered
      Call              | 1
      Put               | -1
    examples:
      - {subject: EW2X18 C2750, facts: {Marking Price: 2750.13}, expect: {Variation: 6.50}}
      - {subject: EV2X18 P2755, facts: {Marking Price: 2750}, expect: {Variation: 1250, Futures Delivered: -1}}
