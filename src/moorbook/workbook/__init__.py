"""One model of a workbook: addresses, formula tokens, cells and their formats, reading and patching."""
