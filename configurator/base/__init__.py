"""What every layer stands on. Nothing here knows of rules, products or orders.

- Reading a file: `source`, `decoding`, its `limits`, `spots` in it, and the `refusals` to read it.
- Writing: one file with `atomic`, several as one with `journal`.
- The program's own words in five languages: `wording`, and `suggest` for "did you mean".
- Work in another process: `processes`.

    with atomic_write(Path("checked.csv")) as temporary:   # a failure leaves the old file as it was
        temporary.write_bytes(content)
"""
