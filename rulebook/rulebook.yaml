# yaml-language-server: $schema=../grammar/rulefile.schema.json
format: 3
rulebook: CME Group options on futures
zone: America/Chicago
subject: Series
today: Trade Date
chapter prefix: X
