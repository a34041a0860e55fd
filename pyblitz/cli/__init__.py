"""The `pyblitz` command. Modules here import nothing heavy at the top, so help is instant."""
