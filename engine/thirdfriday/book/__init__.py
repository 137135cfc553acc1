"""Files, rules, versions, answers and redlines. Knows no options."""
