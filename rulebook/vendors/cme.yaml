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
      ignores: [ID, StrkPx, MatDt, PutCall, Exch, Desc, LastTrdDt, Undly*, "*OpeningPrice", SettleDelta, HighLimit, LowLimit,
        DHigh*, DLow*, HighBid, LowBid, PrevDay*, BankBusDay]

    cme-settlements-as-a-chain:
      title: CME's settlement file
      source: The same
      holds: [series]
      has headings: [BizDt, Sym, MMY, SecTyp]
      columns: {date: BizDt, series: Sym, symbol: [], month: MMY, expiry: LastTrdDt, right: PutCall, strike: StrkPx, type: SecTyp, bid: []}
      ignores: [ID, MatDt, Desc, SettlePrice, FixingPrice, "*OpeningPrice", SettleDelta, HighLimit, LowLimit, DHigh*, DLow*,
        HighBid, LowBid, PrevDay*, BankBusDay]
      only rows: {SecTyp: OOF}
      words:
        series: {EZ: ES}
        right: {"0": put, "1": call}

    cme-expiration-calendar:
      title: CME's expiration calendar
      source: The headings of its download, as users have saved it
      holds: [series]
      has headings: [Option Symbol, Option Expiration Date]
      columns: {symbol: Option Symbol, expiry: Option Expiration Date, activation: Option First Avail Date, underlying: Underlying Symbol}
      ignores: [Option Product]
      date order: mdy
