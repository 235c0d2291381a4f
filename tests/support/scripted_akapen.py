"""The real commands with the scripted proofreader: `python -m tests.support.scripted_akapen serve`."""

import os
import signal
import sys

from bot.cli import lifetime, main
from bot.tutor.correction.english import is_english
from tests.support.scripted import ScriptedProofreader

is_english("He will go back Japan with freinds.")  # loads the word lists before any message waits for them


class FatalProofreader(ScriptedProofreader):
    """The word "explode" kills the process, as a fault in a native library would."""

    def check(self, text, context=None):
        if "explode" in text:
            os.kill(os.getpid(), signal.SIGKILL)
        self.calls.clear()
        return super().check(text, context)


def run(*arguments):
    lifetime.load_proofreader = FatalProofreader
    sys.argv = ["akapen", *arguments]
    main.main()


if __name__ == "__main__":
    run(*sys.argv[1:])
