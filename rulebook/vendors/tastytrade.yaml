# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
vocabulary:
  layouts:
    tastytrade-positions:
      title: positions from tastytrade's API
      source: tastytrade's API specification of balances and positions
      holds: [positions]
      records: data.items
      # A closed position has neither side.
      skip rows: {quantity-direction: Zero}
      # It may give 1 for any option on a future.
      words: &unit {multiplier: {"1": "", "1.0": ""}}
      ignores: [context, api-version, "*price", mark, streamer-symbol, cost-effect, is-*, realized-*, created-at, updated-at]

    tastytrade-history:
      title: tastytrade's transaction history
      source: Exports that users have shared
      holds: [positions]
      has headings: [Date, Type, Action, Symbol, Instrument Type, Quantity, Average Price]
      history: yes
      columns: {side: [Sub Type, Action, Type], type: Instrument Type, right: Call or Put, description: []}
      skip rows: {Type: Money Movement}
      words: *unit
      ignores: [Description, Value, Average Price, Commissions, Fees, Root Symbol, "Order #", Total, Currency]
      date order: mdy

    tastytrade-export:
      title: &export tastytrade's export of positions
      source: Exports that users have shared
      holds: [positions]
      has headings: &exported [Symbol, Type, Quantity, Call/Put, "β Delta or Underlying Last Price or Days Open or D's Opn"]
      # Its Delta is that of the whole position, in a unit that the user chooses.
      columns: {delta: []}
      ignores: &figures [DTE, "*Price", Mark, "*Delta", "*Theta", "*Gamma", "*Vega", Days Open, D's Opn, P/L *, NetLiq, Cost, IV Rank, PoP]

    tastytrade-export-as-a-chain:
      title: *export
      source: The same
      holds: [series]
      has headings: *exported
      debits: [price]
      ignores: *figures

    tastytrade-chain:
      title: a nested chain from tastytrade's API
      source: The models of the tastytrade client for Python
      holds: [series]
      records: data.option-chains.expirations.strikes
      columns: {symbol: [call, put], expiry: [stops-trading-at, expires-at, expiration-date], series: option-contract-symbol}
      words: *unit

    tastytrade-flat-chain:
      title: a chain from tastytrade's API
      source: The models of the tastytrade client for Python
      holds: [series]
      records: data.items
      words: *unit
