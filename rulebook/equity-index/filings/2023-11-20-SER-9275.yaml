# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: SER-9275
title: Six quarters and four more Decembers of Nasdaq futures are listed
effective: 2023-11-20
basis: reported
source: CME Special Executive Report 9275, at second hand
chapters: [359]
replace:
  Contract(listing):
    from: SER-8975
    title: Six quarters and four more Decembers are listed
    define:
      Nearest Quarters: the next 6 Delivery Months on or after the Nearest Delivery Month
      Listed Futures:
        all of:
          - the Nearest Quarters
          - the next 4 December after the last of the Nearest Quarters
examples:
  - {subject: NQ, facts: {Nearest Delivery Month: 2023-12}, expect: {the number of Listed Futures: 10}}
