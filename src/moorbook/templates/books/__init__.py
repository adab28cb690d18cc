"""One package a template, each defining ``TEMPLATE``. They hold no project's data."""
