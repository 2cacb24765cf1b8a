"""The local web page. Only this package imports Flask and waitress."""
