# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: SER-8975
title: Five quarters and four more Decembers of Nasdaq futures are listed
effective: 2022-05-23
basis: reported
source: CME Special Executive Report 8975, at second hand
chapters: [359]
replace:
  Contract(listing):
    from: chapter
    title: Five quarters and four more Decembers are listed
    define:
      Nearest Quarters: the next 5 Delivery Months on or after the Nearest Delivery Month
      Listed Futures:
        all of:
          - the Nearest Quarters
          - the next 4 December after the last of the Nearest Quarters
examples:
  - {subject: NQ, facts: {Nearest Delivery Month: 2022-06}, expect: {the number of Listed Futures: 9}}
