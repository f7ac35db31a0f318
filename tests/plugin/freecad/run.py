"""FreeCAD runs this: the tests of the file BEZKIT_TESTS, whose status becomes FreeCAD's."""

import os
import sys

import pytest

status = 1
try:
    # The window would send the report to its own console.
    sys.stdout = open(1, "w", encoding="utf-8", closefd=False)
    status = pytest.main(["-q", "-rs", "--tb=short", "--capture=no", "-p", "no:cacheprovider",
                          "-p", "no:faulthandler", os.environ["BEZKIT_TESTS"]])
    sys.stdout.flush()
finally:
    os._exit(status)
