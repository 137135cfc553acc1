# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
# What the words in any file mean. Case, spaces and punctuation do not count, and * stands for anything.
vocabulary:
  cell words:
    side:
      long: [long, l, buy, b, bought, bot, buyer, holder, bto, btc, buy to open, buy to close, bought to open, bought to close,
        long to open, long to close]
      short: [short, s, sell, sold, sld, seller, writer, sto, stc, sell to open, sell to close, sold to open, sold to close,
        short to open, short to close, sell short, sold short]
      # In a history of transactions, these take an option away from either side.
      removed: [expiration, assignment, exercise, cash settled assignment, cash settled exercise, receive deliver]
    effect:
      opening: [bto, sto, "*to open"]
      closing: [btc, stc, "*to close"]
    right:
      call: [call, calls, c]
      put: [put, puts, p]
    type:
      futures option: [fop, fsfop, future option, future options, futures options, option on future, options on futures, oof]
      # It could be on a future or on a share.
      option: [options, call, calls, c, put, puts, p]
      stock option: [opt, equity option, equity options, index option, equity and index options]
      future: [fut, futures]
    # By Market Code. Brokers say CME for any exchange of the group, and SMART for their own routing.
    exchange:
      any: [CME, CME Group, Globex, CME Globex, CME_MINI, GLBX, GLBX.MDP3, SMART]
      XCME: [Chicago Mercantile Exchange, IOM, IMM]
      XCBT: [CBOT, ECBOT, CBT]
      XNYM: [NYMEX, NYM]
      XCEC: [COMEX, CMX]
      XCBO: [CBOE, CFE]
      XEUR: [Eurex, DTB]
      IFUS: [ICE, ICEUS, NYBOT]
    # What follows the root in Databento's continuous symbols. It ranks by expiry (c), volume (v) or open interest (n).
    continuous:
      nearest: [c.0]
      second: [c.1]
      busiest: [v.0, n.0]
    # Headings that we do not read as they stand, and that are no matter of indifference.
    heading:
      like a side: [side, sign, direction, dir, pos*side, pos*sign, pos*dir, pos*direction, trade side, trade sign, trade dir,
        trade direction, net side, net sign, net dir, net direction, long, short, buy, sell, is long, is short, is buy, is sell,
        "*long qty", "*long quantity", "*long flag", "*long pos", "*short qty", "*short quantity", "*short flag", "*short pos",
        "*buy qty", "*buy quantity", "*buy flag", "*sell qty", "*sell quantity", "*sell flag"]
      like an account: ["*account*", "*acct*", "*accnt*", acc, "*konto*", "*compte*", "*cuenta*", "*conto*", "*rekening*",
        "*client*", "*customer*", "*portfolio*", fund*, "*trader*", "*owner*", "*entity*"]
      like a symbol: ["*market*", "*product*", "*symbol*", "*contract*", "*ticker*", root, index]
      # Lots differ by the date on which they were opened, and are rightly added up.
      date of a lot: ["*open*", "*trade*", "*entry*", "*acquired*", "*purchase*"]
      running total: ["*volume", vol]
