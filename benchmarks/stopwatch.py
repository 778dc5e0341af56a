"""Runs a command and writes its seconds and peak memory: stopwatch.py RESULT.json COMMAND...

Linux counts a parent's memory into its child's peak, so the parent has to be this small.
"""

import json
import os
import sys
import time

if __name__ == "__main__":
    result, *command = sys.argv[1:]
    started = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ), 0)
    with open(result, "w") as file:
        json.dump([time.perf_counter() - started, usage.ru_maxrss * 1024], file)
    sys.exit(os.waitstatus_to_exitcode(status))
