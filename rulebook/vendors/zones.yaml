# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
# What a heading such as "Time (ET)" may call a zone. Standard and summer names alike mean the local clock.
vocabulary:
  zones:
    UTC: UTC
    GMT: UTC
    CT: &central America/Chicago
    CST: *central
    CDT: *central
    Central: *central
    Chicago: *central
    ET: &eastern America/New_York
    EST: *eastern
    EDT: *eastern
    Eastern: *eastern
    New York: *eastern
    NY: *eastern
    MT: America/Denver
    PT: &pacific America/Los_Angeles
    PST: *pacific
    PDT: *pacific
    Pacific: *pacific
    London: Europe/London
    CET: Europe/Paris
    CEST: Europe/Paris
    JST: Asia/Tokyo
    HKT: Asia/Hong_Kong
    SGT: Asia/Singapore
