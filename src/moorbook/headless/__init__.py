"""Calculating workbooks without Excel."""

from moorbook.headless.calculation import Calculation, Call, Change, calculate
from moorbook.headless.diagnosis import Check, Fault

__all__ = ["Calculation", "Call", "Change", "Check", "Fault", "calculate"]
