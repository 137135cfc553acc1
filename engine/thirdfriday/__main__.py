from thirdfriday.cli.main import run

run()
