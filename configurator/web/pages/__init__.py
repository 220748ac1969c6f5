"""The pages that people use in a browser. A route gathers what a template of `web/templates/` shows.

    GET /shelf/?width_mm=1400  ->  the form with that width, and the verdict beside it

`form`, `desk`, `quotes` and `catalog` have the pages, and `page` what all of them share: the language, the
person, and links that hold behind a proxy.
"""
