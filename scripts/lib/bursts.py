"""A neighbour that is busy in bursts, like another job on a shared runner, until it is killed."""

import random
import sys
import time


def main(seed: int) -> None:
    """Alternates rest with bursts of arithmetic or of memory traffic, each 0.2 to 3 s long."""
    chance = random.Random(seed)
    source, target = bytearray(64 << 20), bytearray(64 << 20)
    while True:
        moves_memory = chance.random() < 0.5
        end = time.monotonic() + chance.uniform(0.2, 3)
        while time.monotonic() < end:
            if moves_memory:
                target[:] = source
        time.sleep(chance.uniform(0.2, 3))


if __name__ == "__main__":
    main(int(sys.argv[1]))
