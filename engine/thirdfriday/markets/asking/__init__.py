"""What was asked, what it is about, and the one way to an answer."""
