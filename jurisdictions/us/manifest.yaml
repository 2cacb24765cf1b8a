# The federal rules. This folder names no jurisdiction, so they hold in every state.
format: 2
