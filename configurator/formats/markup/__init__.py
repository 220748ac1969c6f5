"""Reading marked-up text: HTML, RTF, Word, UBL and XML Spreadsheet 2003. Nothing they link to is fetched.

Formatted text becomes blocks, with what is struck out or hidden marked in the text itself:
`<p>25 T5/500 <del>PAZ</del></p>` gives `[Block("25 T5/500 " + struck("PAZ"))]`. Data becomes tables.
`html` (with `css`), `rtf` and `word` give blocks; `web_page`, `ubl` and `xml_spreadsheet` give documents.
"""
