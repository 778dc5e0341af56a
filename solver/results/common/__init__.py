"""What the results share: columns, rows, number formats and colours."""
