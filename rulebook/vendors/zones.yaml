# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
# What a flag, a cell or a heading such as "Time (ET)" may call a zone. Standard and summer names alike mean the local clock.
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
    MT: &mountain America/Denver
    MST: *mountain
    MDT: *mountain
    Mountain: *mountain
    PT: &pacific America/Los_Angeles
    PST: *pacific
    PDT: *pacific
    Pacific: *pacific
    AKT: &alaska America/Anchorage
    AKST: *alaska
    AKDT: *alaska
    HST: Pacific/Honolulu
    London: Europe/London
    CET: Europe/Paris
    CEST: Europe/Paris
    JST: Asia/Tokyo
    HKT: Asia/Hong_Kong
    SGT: Asia/Singapore
