"""Rules through time, for any field: reading, checking, evaluating, explaining and comparing them."""
