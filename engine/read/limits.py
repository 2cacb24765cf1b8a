"""How large an input may be. Each is far above real use, and the manual states them."""

MEGABYTE = 1024 * 1024
FILE_BYTES = 20 * MEGABYTE
NESTING = 32
#: Values in one YAML or JSON document, counting each use of an alias in full.
VALUES = 500_000
#: The length of a chain of sources that are each `based_on` the next.
REFERENCE_CHAIN = 8
