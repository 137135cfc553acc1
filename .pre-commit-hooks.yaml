# For a repository that holds a private rulebook: add `args: [--rulebook, DIR]`.
- id: thirdfriday-check
  name: check the rulebook
  entry: thirdfriday check
  language: python
  files: \.ya?ml$
  pass_filenames: false
