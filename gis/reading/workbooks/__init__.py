"""XLSX, ODS and XLS workbooks, with every cell as text.

GDAL reads only XLS here. It tells nothing of what is hidden, and refuses a sheet with a wide gap or a long cell.
"""

from .choice import read_workbook

__all__ = ["read_workbook"]
