"""Checks each include under ROOT against layers.txt. usage: check_layers.py ROOT"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+/[^">]+)[">]')


@dataclass
class Room:
    uses: list[str]
    floors: dict[str, int] = field(default_factory=dict)

    def folder_of(self, file: Path) -> str | None:
        """The innermost listed folder that holds the file."""
        folders = ["/".join(file.parts[1:end]) for end in range(len(file.parts) - 1, 1, -1)]
        return next((folder for folder in folders or ["."] if folder in self.floors), None)


def read_rooms(file: Path) -> dict[str, Room]:
    rooms: dict[str, Room] = {}
    for number, line in enumerate(file.read_text().splitlines()):
        words = line.partition("#")[0].split()
        if words and words[0].endswith(":"):
            room = rooms[words[0][:-1]] = Room(words[1:])
        elif words:
            room.floors.update(dict.fromkeys(words, number))
    return rooms


def resolve(root: Path, source: Path, name: str) -> Path | None:
    """The project's file that an include names, or None for a library's or a generated one."""
    for start in (root / source.parent, root, root / "kernels/include", root / "harness/include"):
        if (start / name).is_file():
            return (start / name).resolve().relative_to(root)
    return None


def may_include(rooms: dict[str, Room], source: Path, header: Path) -> bool:
    room = rooms[source.parts[0]]
    if header.parts[0] != source.parts[0]:
        return header.parts[0] in room.uses
    own, other = room.folder_of(source), room.folder_of(header)
    return own is None or other is None or other == own or room.floors[other] < room.floors[own]


def faults(root: Path, rooms: dict[str, Room]) -> Iterator[str]:
    for name, room in rooms.items():
        for file in sorted((root / name).rglob("*")):
            if file.suffix not in (".c", ".h", ".cpp", ".hpp"):
                continue
            source = file.relative_to(root)
            if room.folder_of(source) is None:
                yield f"{source}: its folder needs a place in scripts/lib/layers.txt"
                continue
            for number, line in enumerate(file.read_text().splitlines(), 1):
                match = INCLUDE.match(line)
                header = resolve(root, source, match[1]) if match else None
                if header and not may_include(rooms, source, header):
                    yield f"{source}:{number}: scripts/lib/layers.txt forbids including {header}"


if __name__ == "__main__":
    found = list(faults(Path(sys.argv[1]).resolve(),
                        read_rooms(Path(__file__).with_name("layers.txt"))))
    sys.exit("\n".join(found) or None)
