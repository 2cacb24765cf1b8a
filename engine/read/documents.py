"""One input's bytes, as a stream of submissions and problems."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..model.fields import Vocabulary
from ..model.problems import NOWHERE, InputError, Problem, refusal
from ..model.submission import Submission
from . import limits
from .binding import bind
from .encoding import decode
from .json_tree import json_document, object_tree
from .tree import Tree, plain
from .values import is_blank
from .yaml_tree import yaml_documents

ENDINGS = (".yaml", ".yml", ".json")
Item = Submission | Problem


def digest_of(data: bytes) -> str:
    return f"sha256:{hashlib.sha256(data).hexdigest()}"


def check_size(data: bytes, path: str) -> bytes:
    if len(data) > limits.FILE_BYTES:
        raise refusal(path, f"The file is larger than {limits.FILE_BYTES // limits.MEGABYTE} MB. Split it.")
    return data


def read_bytes(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            # Asking for the whole limit at once would allocate it for every small file.
            data = file.read(limits.MEGABYTE // 16)
            return check_size(data + file.read(limits.FILE_BYTES) if file.peek(1) else data, path)
    except FileNotFoundError:
        raise refusal(path, "There is no such file. Check the path.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(path, f"Cannot open the file: {reason}. Check its path and permissions.") from None


def _bound(tree: Tree, faults: list[Problem], vocabulary: Vocabulary, path: str, digest: str) -> list[Item]:
    try:
        submission = bind(tree, vocabulary, path, digest)
    except InputError as error:
        return [*sorted([*faults, *error.problems], key=lambda problem: problem.location.line or 0)]
    return [*faults] or [submission]


def _trees(data: bytes, path: str, faults: list[Problem]) -> Iterator[Tree]:
    text = decode(data, path)
    ending = Path(path).suffix.lower()
    if text.strip() and (
        ending == ".json" or (ending not in ENDINGS and text.lstrip()[:1] == "{" and '":' in text)
    ):
        yield json_document(text, path, faults)
    else:
        yield from (tree for tree in yaml_documents(text, path, faults) if not is_blank(tree))


def read_data(data: bytes, path: str, vocabulary: Vocabulary) -> Iterator[Item]:
    """A fault in one facility stops that facility and no other."""
    faults: list[Problem] = []
    digest, empty = digest_of(data), True
    try:
        for tree in _trees(data, path, faults):
            empty = False
            yield from _bound(tree, faults, vocabulary, path, digest)
            faults.clear()
    except InputError as error:
        yield from (*faults, *error.problems)
        return
    if empty:
        yield Problem(path, NOWHERE, "The file is empty. A submission needs `facility` and `sources`.")


def read_mapping(content: Mapping[str, object], vocabulary: Vocabulary) -> list[Item]:
    path = "<mapping>"
    try:
        tree = object_tree(content, path)
    except InputError as error:
        return [*error.problems]
    return _bound(tree, [], vocabulary, path, digest_of(json.dumps(plain(tree), sort_keys=True).encode()))
