"""Starts the `configurator` command."""

import atexit
import gc

OBJECTS_BETWEEN_COLLECTIONS = 300_000


def start() -> None:
    """Run a command with few garbage collections: imports and rules make many objects and little garbage."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # spares the last collection, which would walk through all the rules
    from configurator.cli.main import main

    main()


if __name__ == "__main__":
    start()
