# yaml-language-server: $schema=../../../grammar/rulefile.schema.json
format: 3
filing: 11-202
title: The exercise rules of the S&P chapters, reworded
summary: It says that it changes no substance, and our copy has lost its mark-up. The record of both chapters starts on its date.
published: 2011-05-19
effective: 2011-05-23
basis: filed
source: CME submission 11-202 to the CFTC
chapters: [351A, 358A]
reword: [X02.A]
found in: {X02.A: the clean copy}
