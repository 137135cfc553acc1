"""A made-up product with a chapter of futures and one of options. It has only what its commands need."""

FUTURES = """\
format: 3
chapter: 900
title: Made-up futures
subject: 9Q
starts: 2026-01-02
basis: inferred
source: A test
rules:
  Market:
    title: Months and sessions
    define:
      Delivery Months: (March, June, September, December)
      Session Start: (1 day before the Session Day) at 5:00 p.m.
      Stretches: (from the Session Start to the Session Day at 4:00 p.m.) while the Session Day is a Market Day
      Price Limits: (Daily Ceiling, Daily Floor)
      Limit Price: if the Price Limit is Daily Ceiling then the Reference Price + 40 otherwise the Reference Price - 40
  Contract:
    title: The future
    for: Future
    define:
      Root: 9Q
      Last Trading Day: the Market Day on or before the third Wednesday of (3 months after the Delivery Month)
      Point Value: 50
"""
OPTIONS = """\
format: 3
chapter: 900A
title: Made-up options
builds on: 900
starts: 2026-01-02
basis: inferred
source: A test
adopt: [any-option, daily-settlement]
rules:
  Series:
    title: A series for each month
    when: the Family is Serial
    define:
      Root: QQ
      Schedule: the second Friday of the Contract Month
      Due Day: the Market Day on or before the Scheduled Day
      Closing Time: 2:00 p.m.
      Style: American
      Underlying Future: the Future for (the Delivery Months on or after the Contract Month)
  Count:
    title: Five are listed
    when: the Cycle is Monthly Cycle
    define:
      Drawn From: Serial
      Number Listed: 5
  Trading:
    title: Prices, strikes and limits
    define:
      Tick: 0.5
      Required Strikes: multiples of 10 from 2 levels below to 2 levels above the Prior Settlement
"""
