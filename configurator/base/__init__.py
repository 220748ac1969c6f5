"""What every layer stands on: files and their limits, the program's own words, and other processes."""
