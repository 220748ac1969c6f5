"""What the public calls return: a result with its findings and price, a sizing, and options.

    result = product.check({"width_mm": 1400})
    result.verdict, result.findings[0].message_in("de"), result.to_dict()

A result holds an outcome and knows its verdict at once. Its words, fixes and order texts are made when
someone asks. `comparison` says how two results differ, for `rules diff`, previews and quotes alike.
"""
