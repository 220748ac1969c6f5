"""Reading PDF files that have a text layer, with PDFium.

A file goes in, and for each page its words and rules come out with their places: "25 T5/500" printed
100 points from the left edge gives the `PrintedWord`s "25" and "T5/500". What a reader of the page would
not see, such as text under a white box, comes out as struck. `orders` finds the tables among the words.

`reader` is the way in, and `images` shows a page as a picture. `file` opens the file within the limits,
`drawing`, `characters` and `annotations` ask PDFium what a page holds, and `page` makes words of that.
"""
