# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
vocabulary:
  layouts:
    # Its intraday export is in UTC and its export of bars is on the chart's clock, so no zone is given here.
    sierra-chart:
      title: Sierra Chart's intraday data
      source: Sierra Chart's page on its text format, and users' notes
      holds: [trades]
      has headings: [Open, High, Low, Last, Volume, NumberOfTrades]
      ignores: [High, Low, NumberOfTrades, BidVolume, AskVolume]
      refuse rows:
        unless: {Open: ["0", "0.0*", "-1.999*", "-1999*"]}
        because: this is a bar, which hides the prices of its trades. Export the data with one tick to a row
