"""Runs the rules on single fields without parsing the fields, by compiling their XPath to Python.

Over these many small tests, parsing and libxslt take about twice as long. Nothing here knows a
rule: ``FieldRules`` gives the failures that a ``Checker`` gives.
"""

from .inputs import Record
from .plans import Failures, FieldFailure, FieldRules, Plan, plan

__all__ = ["Failures", "FieldFailure", "FieldRules", "Plan", "Record", "plan"]
