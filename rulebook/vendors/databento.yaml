# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
# DBN files are turned into Databento's own CSV, so these layouts serve for both.
vocabulary:
  layouts:
    databento-statistics:
      title: Databento's statistics
      source: &docs Databento's documentation of schemas and data formats
      holds: [prices, settlements]
      has headings: [stat_type, price]
      columns: {date: [ts_ref, ts_event], future: [symbol, raw_symbol], purpose: stat_type, revision: update_action}
      only rows: {stat_type: ["3", "10"]}
      words:
        purpose: {"3": settlement, "10": fixing}
        revision: {"2": deleted}
      ignores: &envelope [ts_*, rtype, publisher_id, instrument_id, channel_id, sequence, flags, stat_flags, quantity, side, depth,
        action, price, size, bid_*, ask_*]
      price scale: &billionths 1000000000
      no value: &undefined ["9223372036854775807", "18446744073709551615"]
      zone: UTC

    databento-definitions:
      title: Databento's instrument definitions
      source: *docs
      holds: [series]
      has headings: [raw_symbol, instrument_class]
      columns: {symbol: [raw_symbol, symbol], date: ts_recv, strike: [], price: [], description: [], type: [], multiplier: []}
      ignores: [ts_*, rtype, publisher_id, "*instrument_id", "*_px", "*price*", "*_vol", "*lot_size*", market_*, leg_*]
      only rows: {instrument_class: [C, P]}
      skip rows: {security_update_action: D}
      no value: *undefined
      zone: UTC

    databento-bbo:
      title: Databento's best bid and offer at intervals
      source: *docs
      holds: [quotes]
      has headings: [ts_recv, ts_event, bid_px_00]
      lacks headings: [action]
      # Here ts_event is the time of the last trade, and ts_recv the end of the interval.
      columns: {time: ts_recv}
      ignores: *envelope
      price scale: *billionths
      no value: *undefined
      zone: UTC

    databento-book:
      title: Databento's top of book
      source: *docs
      holds: [quotes]
      has headings: [ts_event or ts_recv, bid_px_00]
      columns: {time: [ts_event, ts_recv]}
      ignores: *envelope
      price scale: *billionths
      no value: *undefined
      zone: UTC

    databento-bbo-as-trades:
      title: Databento's best bid and offer at intervals
      source: *docs
      holds: [trades]
      has headings: [ts_recv, ts_event, bid_px_00]
      lacks headings: [action]
      refuse rows:
        unless: {ts_recv: []}
        because: this schema repeats the last trade and leaves out the others, so it is no tape of trades

    databento-trades:
      title: Databento's trades
      source: *docs
      holds: [trades]
      has headings: [ts_event or ts_recv, price]
      columns: {time: [ts_event, ts_recv]}
      only rows: {action: [T, ""]}
      ignores: *envelope
      price scale: *billionths
      no value: *undefined
      zone: UTC
