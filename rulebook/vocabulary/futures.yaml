# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
# Terms about a product's futures. Those under Series are about the product as a whole.
vocabulary:
  facts:
    Series:
      Nearest Delivery Month: {is: month, means: The Delivery Month of the nearest future that still trades}
      Reference Price:
        is: number
        positive: yes
        means: The price about which the day's limits are set
        hint: Give the future's fixing of the day before.
        probes: "2500"
      Index Close: {is: number, positive: yes, means: The index's close of the day before, hint: Give it., probes: "2506.85"}
      New Reference Price:
        is: number
        positive: yes
        means: The future's fixing of the Session Day itself
        hint: After the stock market closes, the limits move to that day's own prices.
        probes: "2450"
      New Index Close:
        is: number
        positive: yes
        means: The index's close of the Session Day itself
        hint: After the stock market closes, the limits move to that day's own prices.
        probes: "2455.10"
  terms:
    Series:
      Delivery Months: {is: list of month name, shared: yes, means: The months of the year in which there is a future}
      Listed Futures: {is: list of month, probed: yes, means: The Delivery Months of the futures that trade on the Trade Date}

      Sessions Are Known: {is: truth, default: the Stretches is defined, means: The futures' chapter gives their sessions}
      Session Day: {is: date, means: The calendar day on which a session ends}
      Session Start: {is: instant, means: The moment from which time belongs to the Session Day}
      Stretches: {is: list of interval, collects: yes, probed: yes, means: When the futures trade in the session}
      Futures Trade Date:
        is: date
        probed: yes
        default: the Market Day on or after the Session Day
        means: The trade date to which the session's trades are booked
      Open To Change: {is: list of text, collects: yes, means: "Why the session may turn out otherwise, while it is still to come"}
      Futures Are Open:
        is: truth
        default: there are (Stretches where the Moment is during it)
        means: The Moment falls in one of the Stretches
      Bars To Futures: {is: list of text, collects: yes, means: Why the futures cannot trade at the Moment}
      Futures Can Trade:
        is: truth
        default: there are no Bars To Futures and Futures Are Open
        means: The futures can trade at the Moment
    Future:
      Bars To Listing: {is: list of text, collects: yes, probed: yes, means: Why there is no such future}
      Roll Date: {is: date, probed: yes, means: The first day on which the next future leads instead}
      Point Value: {is: number, probed: yes, means: Dollars for one point of one future}
      Tick: {is: number, probed: yes, means: The price increment of an outright}
      Spread Tick: {is: number, probed: yes, means: The price increment of a calendar spread}
      Settled In Cash: {is: truth, probed: yes, means: "The future ends in a payment, and not in delivery"}
