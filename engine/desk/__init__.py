"""One site while it is being worked on: imported, asked about, and saved as YAML."""
