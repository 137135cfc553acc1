# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
filing: made-up-fixing
title: The Nasdaq fixing covers a whole minute, and looks at quotes first
effective: 2027-03-01
basis: inferred
source: Made up, as an example
chapters: [359A]
amend:
  X02.A.2(time):
    from: 359A-2016-05
    define:
      Reference Interval: from 1 minute before the Fixing Time to the Fixing Time
replace:
  X02.A.2(tiers):
    from: 359A-2016-05
    title: The three tiers of the fixing
    when: the Style is European
    table: |
      when                    | Fixing Tier | Records Used                | Tier Price
      there are Narrow Quotes | 1           | the number of Narrow Quotes | the average of (Bid + Ask) / 2 over Narrow Quotes
      there are Sales         | 2           | the number of Sales         | the average of Price weighted by Size over Sales
      otherwise               | 3           | 0                           | cannot say: Tier 3 leaves the price to the Exchange's discretion.
examples:
  - subject: QN1H27
    facts:
      Trades: [{Time: 2027-03-05 14:59:45, Price: 25010, Size: 5}]
      Quotes: [{Time: 2027-03-05 14:59:10, Bid: 25000, Ask: 25000.50}]
    expect: {Fixing Tier: 1, Fixing Price: 25000.25}
