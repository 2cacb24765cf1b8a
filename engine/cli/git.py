"""What git ignores. Git itself is asked, since only it knows all its ignore files and what is tracked."""

import os

_LIST = ("git", "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory", "--", ":/")


def ignored_paths() -> list[str]:
    """Files and folders. Without git or a repository there are none, and so everything is checked."""
    import subprocess

    try:
        listed = subprocess.run(_LIST, stdin=subprocess.DEVNULL, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return []
    return [os.fsdecode(name) for name in listed.split(b"\0") if name]
