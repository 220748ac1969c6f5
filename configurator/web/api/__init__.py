"""The HTTP API: routes, and the schemas that describe what they take and give.

    POST /api/v1/shelf/check {"width_mm": 1400}  ->  200 {"verdict": "invalid", "findings": [...], ...}

`routes` checks lines, `quotes` and `originals` serve quotes, and `changes` the tables. `openapi` adds each
product's inputs to the description.
"""
