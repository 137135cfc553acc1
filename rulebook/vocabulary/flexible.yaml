# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
vocabulary:
  things:
    Flexible Option: {means: A proposed flexible contract or a request for a quote on one}
    Standard Series: {means: A listed series that a flexible contract might duplicate}
  facts:
    Standard Series: {Code: text, Delivery Month: month, Style: Style, Expiration Date: date}
    Flexible Option:
      Trade Date: date
      Delivery Month:
        is: month
        means: The month of the future that it delivers
        probes: 3 months after the (March, June, September, December) on or after the month of the Trade Date
      Style: {is: Style, means: American or European exercise}
      Exercise Price: {is: number, means: The strike, probes: "(2500.10, 2500.15)"}
      Relative Strike: {is: truth, default: "false", means: The strike is stated as a distance from the future's price}
      Expiration Date: {is: date, means: The day on which it expires, probes: the Business Day after the Trade Date}
      Size: {is: number, positive: yes, means: The number of contracts, probes: "50"}
      Closing Out: {is: truth, default: "false", means: The trade closes the party's whole position in the series}
      Request Time: {is: instant, means: When the quote is requested}
      Listed Series: {is: list of Standard Series, means: The standard series listed on the Trade Date, probes: {no listed series: []}}
      Strike Listed:
        is: truth
        means: The standard series with the same future, style and expiry has this strike
        hint: Say whether the strike is listed (--strike-listed). A settlement can only show that it is, if it is required that day.
      Events: {is: list of Event, default: none}
      Right: Right
      Settlement Price: {is: number, positive: yes}
  terms:
    Flexible Option:
      Breaches: {is: list of text, collects: yes, probed: yes, means: How the proposal breaks the rules}
      Twins: {is: list of Standard Series, means: "Listed series with the same future, style and expiry"}
      Exercisable Early: {is: truth, probed: yes, means: The buyer may exercise before expiry}
      Last Trade: {is: instant, probed: yes, means: The moment at which trading stops}
      Exercise Deadline: {is: instant, probed: yes, means: The last moment for notices and contrary instructions}
