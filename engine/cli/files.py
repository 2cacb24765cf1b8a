"""Writing a file whole, so that nobody ever sees half a report."""

import errno
import os
import re
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress

from ..model.problems import InputError, refusal
from ..run.storage import is_full
from .output import is_closed_pipe, pour

#: Names for a stream that is already open, and the devices of Windows, such as NUL and CON.
_STREAM = re.compile(r"/dev/std(out|err)|/(dev|proc/self)/fd/\d+|\\\\\.\\(pipe\\)?[^\\]+")


def unwritable(path: str, error: OSError) -> InputError:
    if is_full(error):
        remedy = "Free some space on the disk, or write to another."
    elif error.errno in (errno.EINVAL, errno.ENAMETOOLONG) or os.path.isdir(path):
        remedy = "Give a name that a file can have."
    else:
        remedy = "Check that its folder exists, that you may write there, and that no program has it open."
    return refusal(path, f"Cannot write the file: {error.strerror}. {remedy}")


def _copy_permissions(target: str, draft: int) -> None:
    """Copy the owner and permissions, as far as is allowed. On Windows, `_replace` keeps them instead."""
    if sys.platform != "win32":
        status = os.stat(target)
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.fchown(draft, owner, group)
        with suppress(OSError):
            os.fchmod(draft, stat.S_IMODE(status.st_mode))
    if sys.platform == "linux":
        with suppress(OSError):
            os.setxattr(draft, access := "system.posix_acl_access", os.getxattr(target, access))


def _replace(draft: str, target: str) -> None:
    if sys.platform == "win32":
        import ctypes

        # Unlike a rename, ReplaceFileW keeps the access list. It can leave stray files if Excel holds the
        # target, so the target is first opened to test for that.
        # If either step fails, the rename will say why.
        with suppress(OSError):
            os.close(os.open(target, os.O_WRONLY))
            if ctypes.windll.kernel32.ReplaceFileW(target, draft, None, 0, None, None):
                return
    os.replace(draft, target)


def _write_file(chunks: Iterable[str | bytes], target: str) -> None:
    draft = os.path.join(os.path.dirname(target), f".permitlint-{os.urandom(6).hex()}.part")
    try:
        with open(draft, "xb") as file:
            if os.path.exists(target):
                _copy_permissions(target, file.fileno())
            pour(chunks, file)
        _replace(draft, target)
    finally:
        with suppress(OSError):
            os.remove(draft)


def _write_device(chunks: Iterable[str | bytes], path: str) -> None:
    try:
        # What is behind /dev/stdout may be a log, which must not be cut short.
        with open(path, "ab" if os.path.isfile(path) else "wb") as device:
            pour(chunks, device)
    except OSError as error:
        # A closed pipe, as with `| head`, is not an error. A failure to open is one, and has a filename.
        if error.filename or not is_closed_pipe(error):
            raise


def write_whole(chunks: Iterable[str | bytes], path: str) -> None:
    """A file is written beside its place and then renamed, and keeps the permissions that it had."""
    try:
        if _STREAM.fullmatch(os.path.abspath(path)) or (os.path.exists(path) and not os.path.isfile(path)):
            _write_device(chunks, path)
        else:
            _write_file(chunks, os.path.realpath(path))
    except OSError as error:
        raise unwritable(path, error) from None


def create(path: str, content: bytes) -> bool:
    """False if something is there already. A file that cannot be written whole is not left behind."""
    created = False
    try:
        with open(path, "xb") as file:
            created = True
            file.write(content)
    except FileExistsError:
        return False
    except OSError as error:
        if created:
            with suppress(OSError):
                os.remove(path)
        raise unwritable(path, error) from None
    return True


def typed(path: str) -> str:
    """A path as it must be typed in a shell. Double quotes work in every shell."""
    return path if re.fullmatch(r"[\w./\\:-]+", path) else f'"{path}"'
