"""Runs the rules on single fields without parsing the fields, by compiling their XPath to Python.

libxml2 copies a string at each step of an expression, which makes it several times slower at these
small tests. Nothing here knows a rule: ``FieldRules`` gives the failures that a ``Checker`` gives.
"""

from .inputs import Record
from .plans import Failures, FieldFailure, FieldRules, Plan, plan

__all__ = ["Failures", "FieldFailure", "FieldRules", "Plan", "Record", "plan"]
