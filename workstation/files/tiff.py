"""How many pages a TIFF file claims to have.

Pillow takes a directory that is cut off for the last one, which would drop cheques without a word.
"""

import struct

from workstation.files.limits import check_page_count

_CLASSIC = ("I", "H", 12, 4)
_BIG = ("Q", "Q", 20, 8)
"""The formats of a link and of an entry count, an entry's bytes, and where the first link is."""

SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")


def count_pages(content: bytes) -> int:
    """Follow the chain of directories. Where it breaks there is one more page, a damaged one."""
    order = "<" if content.startswith(b"II") else ">"
    link_format, count_format, entry_bytes, position = _BIG if b"+" in content[:4] else _CLASSIC
    link, count = struct.Struct(order + link_format), struct.Struct(order + count_format)
    directories: set[int] = set()
    try:
        while directory := link.unpack_from(content, position)[0]:
            if directory in directories:
                return len(directories) + 1
            [entries] = count.unpack_from(content, directory)
            directories.add(directory)
            check_page_count(len(directories))
            position = directory + count.size + entries * entry_bytes
    except (struct.error, OverflowError):
        return len(directories) + 1
    return max(len(directories), 1)
