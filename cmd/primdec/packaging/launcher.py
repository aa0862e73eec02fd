"""The command primdec, which hands over to the program inside this package."""

import os
import signal
import subprocess
import sys


def main() -> None:
    """Run the program with this process's arguments, and end as it does."""
    program = os.path.join(os.path.dirname(os.path.abspath(__file__)), "bin", "primdec")
    if os.name == "nt":
        # Ctrl-C reaches the program too, which then prints what it has found.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        sys.exit(subprocess.call([program + ".exe", *sys.argv[1:]]))
    # Python ignores these, and the program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(program, [program, *sys.argv[1:]])


if __name__ == "__main__":
    main()
