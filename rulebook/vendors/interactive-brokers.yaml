# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
vocabulary:
  layouts:
    ib-activity:
      title: Interactive Brokers' Activity Statement
      source: The fixtures of public parsers. We have not seen a raw export that holds an option on a future.
      holds: [positions]
      recognised by: ["Statement,Header,*", "*Open Positions,Header,*"]
      sections: ["*Open Positions"]
      heading lines: ["*,Header,*"]
      has headings: [Symbol, Quantity]
      context lines:
        - Account Information,Data,Account,{account}
        - Statement,Data,Period,* - {statement}
        - Statement,Data,Period,{statement}
      columns: {type: Asset Category, series: [], date: []}
      ignores: ["*Open Positions", section, Currency, Open, Cost *, Close Price, Value, Unrealized *, Code]
      only rows: {Header: Data}
      prefer rows: {DataDiscriminator: [Summary, Lot]}

    ib-flex-xml:
      title: Interactive Brokers' Flex statement
      source: Interactive Brokers' reporting guide, and the ibflex parser
      holds: [positions]
      records: OpenPosition
      statements: FlexStatement
      holder: OpenPositions
      columns: {statement: [toDate, reportDate], series: []}
      ignores: &flex [fromDate, period, whenGenerated, acctAlias, AccountAlias, model, currency, CurrencyPrimary, fxRateToBase, subCategory,
        "*conid", "*securityID*", cusip, isin, figi, issuer*, underlyingListingExchange, principalAdjustFactor, markPrice,
        positionValue*, openPrice, costBasis*, percentOfNAV, fifoPnl*, "*DateTime", vestingDate, code, originating*, accruedInt,
        serialNumber, deliveryType, commodityType, fineness, weight, HEADER, POST]
      prefer rows: {levelOfDetail: [SUMMARY, LOT]}

    ib-flex-text:
      title: Interactive Brokers' Flex statement
      source: Interactive Brokers' reporting guide, and the fixtures of public parsers
      holds: [positions]
      recognised by: ["BOF,*", "HEADER,*", "*ClientAccountID*", "*LevelOfDetail*"]
      has headings: [ClientAccountID or AccountId or AssetClass or AssetCategory or LevelOfDetail, Symbol, Quantity or Position]
      # Trades, transfers and exercises have a symbol and a quantity too.
      lacks headings: [TradePrice, TradeID, TradeDate, Buy/Sell, TransactionType, TransactionID, Direction, ActivityCode,
        DateTime, Proceeds, IBCommission, ActionID]
      heading lines: ["HEADER,*", "BOS,*"]
      context lines: ["BOA,{account}", "BOS,{section},*"]
      only rows: {section: [POST, ""]}
      skip lines: ["BOF,*", "EOS,*", "EOA,*", EOF, "EOF,*", "MSG,*"]
      columns: {account: [ClientAccountID, AccountId, account], series: []}
      ignores: *flex
      prefer rows: {LevelOfDetail: [SUMMARY, LOT]}
