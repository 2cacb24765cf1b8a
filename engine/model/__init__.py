"""The data that passes between stages: fields, units, submissions, reports and errors."""
