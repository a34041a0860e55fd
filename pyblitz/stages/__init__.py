"""The numerical stages of the tests. They trust their input; `pyblitz.steps` checks it."""
