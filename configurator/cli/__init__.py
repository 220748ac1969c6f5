"""The command line. A module for each command turns options into a call, and prints the answer.

    main.main(["check", "width_mm=25"])  ->  prints the verdict, and exits with 0, 1 or 2

`main` imports only the command that is asked for, and turns every failure into a message. `common` has the
options that commands share, `terminal` the ways to print, and `progress` the line that shows during a wait.
"""
