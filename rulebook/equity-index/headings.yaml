# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
# Titles for the headings that the equity index chapters share. The words are ours.
vocabulary:
  headings:
    X00: Scope and definitions
    X01.A: Series and trading hours
    X01.B: Trading unit
    X01.C: Prices
    X01.D: Underlying futures
    X01.E: Strikes
    X01.F: Position limits
    X01.G: Rights and obligations
    X01.I: The end of trading
    X02.A: Exercise and the fixing
    X02.B: Assignment
    X30: Flexible options
    Exhibit 1: Specifications
    Exhibit 4: Fees
    Checks: What a draft is checked for
    Contract: The contract
    Futures: Codes, closes and final settlement
    Limits: Price limits
    Sessions: Sessions and holidays
