"""Coordinate lists as surveyors save them.

A file becomes rows (`splitting`, or `workbook`), and the rows a table (`headers`, `table`, `spacing`, `padding`).
Its columns get roles (`roles`, `guessing`, `times`, or `wide` where each epoch has its own), each row is checked
against them (`fitting`), and the cells become points (`values`, `degrees`, `strays`). `reading` takes these steps
in order. `names`, `numbers`, `angles` and `dates` each understand one cell.
"""
