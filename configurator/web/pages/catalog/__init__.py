"""The pages that show the tables and change them: `grid` edits, `draft` and `changes` lead to publishing.

POST /shelf/table-sizes/cells {"action": "set", "column": "kg", "text": "45", ...}  ->  the rows that changed
"""
