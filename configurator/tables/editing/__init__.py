"""Changing tables from a server: drafts, their preview, publishing, and the history."""
