# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
vocabulary:
  layouts:
    thinkorswim:
      title: thinkorswim's Account Statement
      source: The fixtures of public parsers. We have seen the heading of its Futures Options, and no real row under it.
      holds: [positions]
      recognised by: ["Account Statement for *"]
      sections: [Futures Options, Futures, Options, Equities]
      has headings: [Symbol, Qty]
      context lines: ["Account Statement for {account} (*) since * through {statement}", "Account Statement for {account} since * through {statement}"]
      skip lines: [",OVERALL TOTALS*"]
      # The Type column says PUT or CALL, and only the section tells an option on a future from one on a share.
      columns: {type: section, right: Type, series: Option Code, description: []}
      ignores: [Description, Trade Price, Mark, Mark Value, P/L *, SPC]
      words:
        type: {Futures Options: futures option, Options: stock option}
      date order: mdy
