# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
vocabulary:
  layouts:
    cme-settlements:
      title: CME's settlement file
      source: Two public parsers, which agree. We have not seen CME's own specification, nor a filled FixingPrice.
      holds: [prices, settlements]
      has headings: [BizDt, Sym, MMY, SecTyp]
      columns: {date: BizDt, future: Sym, month: MMY, type: SecTyp, settlement: SettlePrice, fixing: FixingPrice}
      only rows: {SecTyp: [FUT, OOF]}
      words:
        type: {FUT: future, OOF: option}
        future: {EZ: ES}
      no value: ["9999999"]

    cme-settlements-as-a-chain:
      title: CME's settlement file
      source: The same
      holds: [series]
      has headings: [BizDt, Sym, MMY, SecTyp]
      columns: {date: BizDt, series: Sym, symbol: [], month: MMY, expiry: LastTrdDt, right: PutCall, strike: StrkPx, type: SecTyp, bid: []}
      only rows: {SecTyp: OOF}
      words:
        series: {EZ: ES}
        right: {"0": put, "1": call}
