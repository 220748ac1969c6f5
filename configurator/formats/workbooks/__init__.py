"""Reading and writing workbooks, and the cells that every kind of file is read into."""
