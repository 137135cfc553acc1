"""The one table of commands, from which come the parser, the dispatch, the routes and the help."""
