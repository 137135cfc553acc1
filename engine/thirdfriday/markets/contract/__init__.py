"""The Terms by which the engine reaches the rules, and what each question reads."""
