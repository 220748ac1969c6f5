"""The working behind a result, step by step."""
