"""The kinds of test that tests/run finds and runs."""
