"""The typed questions, in a folder for each subject."""
