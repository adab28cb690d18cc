"""The ready-made workbooks: ``books`` lays them out from parts, and ``examples`` has data to fill them."""

from moorbook.templates.template import Example, Template, all_templates, new_workbook

__all__ = ["Example", "Template", "all_templates", "new_workbook"]
