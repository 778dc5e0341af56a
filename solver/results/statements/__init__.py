"""A schedule's figures under readable headings, which the report and the workbook both show."""
