"""Files as cells, blocks and pages, and back. Nothing here knows a product or an order.

`registry.read_document` tells a file's format from its content, and hands it to that format's reader:

    read_document(Source("order.xlsx", content)).parts  ->  [Table(name="Sheet1", ...)]
    read_document(Source("order.pdf", content)).parts   ->  [Pages([PrintedPage(1, words), ...])]

A new format takes a module with its reader, an entry in `registry.FORMATS`, and words for its refusals.
"""
