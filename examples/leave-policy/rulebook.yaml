# yaml-language-server: $schema=../../grammar/rulefile.schema.json
format: 3
rulebook: A made-up leave policy
zone: Europe/London
subject: Employee
today: Today
