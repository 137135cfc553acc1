# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: globex-close-2012
title: The Globex day ends at 4:15 p.m., with a pause from 3:15 to 3:30
effective: 2012-11-19
basis: reported
source: CME Special Executive Report 6465, at second hand, and a broker's notice to its customers
chapters: [358A, 359A]
repeal:
  X01.A(afternoon): {from: chapter}
add:
  X01.A(pause):
    title: Globex pauses in the afternoon
    when: the Venue is Globex and there are no Unknown Hours
      and the Clock is on or after 3:15 p.m. and the Clock is before 3:30 p.m.
    define:
      Bars To Trading: Globex pauses from 15:15 to 15:30
parts:
  - chapters: [358, 359]
    repeal:
      Sessions(afternoon): {from: chapter}
    amend:
      Futures(close):
        from: chapter
        define:
          Futures Close: 4:15 p.m.
    add:
      Sessions(pause):
        title: Trading pauses from 3:15 to 3:30 p.m.
        notwithstanding: Sessions(trading)
        when: the Session Is Held and the Session Closes is after the Session Day at 3:30 p.m.
        define:
          Stretches: (from the Session Opens to the Session Day at 3:15 p.m., from the Session Day at 3:30 p.m. to the Session Closes)
        examples:
          - {subject: ES, facts: {Session Day: 2012-11-19}, expect: {the last of the Stretches: 2012-11-19 15:30 to 2012-11-19 16:15}}
  - chapters: [359A]
    amend:
      X01.A(pause):
        from: globex-close-2012
        caveat: The Nasdaq exhibit of May 2016 gives the hours without this pause, so the market may have been open.
          Notices before and after it have the pause.
examples:
  - {subject: ESF13, expect: {Last Trade: 2013-01-18 16:15}}
  - {subject: ESZ12, on: 2012-11-19, facts: {Moment: 2012-11-19 15:15}, expect: {Can Trade: false}}
  - {subject: ESZ12, on: 2012-11-19, facts: {Moment: 2012-11-19 15:30}, expect: {Can Trade: true}}
