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

    tastytrade-chain:
      title: a nested chain from tastytrade's API
      source: The models of the tastytrade client for Python
      holds: [series]
      records: data.option-chains.expirations.strikes
      columns: {symbol: [call, put], expiry: [stops-trading-at, expires-at, expiration-date], series: option-contract-symbol}

    tastytrade-flat-chain:
      title: a chain from tastytrade's API
      source: The models of the tastytrade client for Python
      holds: [series]
      records: data.items
