"""Calculating workbooks without Excel."""

from moorbook.headless.calculation import Calculation, Call, Change
from moorbook.headless.calculator import Calculator, calculate
from moorbook.headless.design_checks import Check
from moorbook.headless.diagnosis import Fault

__all__ = ["Calculation", "Calculator", "Call", "Change", "Check", "Fault", "calculate"]
