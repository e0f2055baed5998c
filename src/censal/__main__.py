from censal.cli import main

main()
