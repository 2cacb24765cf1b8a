"""What the letter says, in blocks that belong to no format. Markdown and Word each render them."""
