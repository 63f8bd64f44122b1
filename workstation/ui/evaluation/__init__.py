"""Measuring the readers, and following their errors to the bench."""
