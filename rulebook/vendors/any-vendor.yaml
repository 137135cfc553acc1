# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
vocabulary:
  layouts:
    bars:
      title: a table of bars
      source: Our own
      holds: [trades]
      has headings: [Open, High, Low]
      lacks headings: [NumberOfTrades, lastSize]
      refuse rows:
        unless: {Open: []}
        because: this is a bar, which hides the prices of its trades. Export the data with one tick to a row

    trades-among-quotes:
      title: a tape of trades and quotes
      source: Our own
      holds: [trades]
      has headings: [Type or Event Type or Tick Type]
      skip rows: {Type: &quotes ["*bid", "*ask", "*offer", "quote*"], Event Type: *quotes, Tick Type: *quotes}
