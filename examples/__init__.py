"""Sample submissions, packaged so that the web page can offer them."""
