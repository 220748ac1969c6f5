"""The HTTP API: routes, and the schemas that describe what they take and give.

    POST /api/v1/shelf/check {"width_mm": 1400}  ->  200 {"verdict": "invalid", "findings": [...], ...}

`openapi` adds each product's inputs to the description.
"""
