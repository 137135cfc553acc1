"""A rulebook from another field, on the same engine: a made-up leave policy with one amendment."""

from pathlib import Path

import thirdfriday

policy = thirdfriday.load(Path(__file__).parent / "leave-policy")

for hired in ("2015-01-05", "2023-06-01", "2025-03-03"):
    answer = policy.ask("Leave", "Leave Days", {"Hire Date": hired}, on="2025-06-02")
    print(f"Hired on {hired}: {answer.value} days")
