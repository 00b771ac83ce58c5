"""`python -m soilrules`."""

from soilrules.cli.main import main

main()
