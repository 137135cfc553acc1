# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: sp500-renumbering
title: The S&P chapters' Wednesday and Monday paragraphs get their numbers
summary: Submission 18-332 cites these numbers as already in use. They came by its date, in a filing that we do not hold.
published: 2018-09-13
effective: 2018-10-01
basis: inferred
source: The cross-references in CME submission 18-332
chapters: [351A, 358A]
renumber:
  X01.D.3: X01.D.5
  X01.D(Wednesday): X01.D.3
  X01.D(Monday): X01.D.4
