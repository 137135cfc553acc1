"""What a filing changes, found by running the rulebook with and without it."""
