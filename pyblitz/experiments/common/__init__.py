"""What every experiment uses: models, trials, journals, estimates and reports."""
