"""Prints accuracy, speed and memory for Akapen and both peers, measured in one run.

    .venv/bin/python benchmarks/compare.py [--every N] [--no-peers] [--misses FOLDER]

The peers are installed into .peers on the first run. Nothing else should be running.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parents[1]
SETS = ("chat-dev", "jle-dev", "conll-2013", "web-clean-dev")
# The judge was fitted on these, so they are scored with the folds that did not see each sentence.
FITTED_SETS = ("chat-dev", "jle-dev")
ROWS = (
    ("chat-dev", "words"),
    ("jle-dev", "words"),
    ("conll-2013", "words"),
    ("jle-dev", "preposition"),
    ("jle-dev", "article"),
    ("conll-2013", "article"),
)
AKAPEN = [str(Path(sys.executable).with_name("akapen")), "check", "--format", "jsonl", "-"]
CROSS_VALIDATED = [sys.executable, str(ROOT / "benchmarks" / "cross_validated.py")]
MESSAGE_WORDS = 15
MESSAGES = 200


def peer_commands(bench: Path) -> dict[str, list[str]]:
    python = ROOT / ".peers" / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", ROOT / ".peers"], check=True)
    subprocess.run([python, "-m", "pip", "install", "-q", "-r", bench / "peers.txt"], check=True)
    peers = {"LanguageTool port": "lt-port", "Harper": "harper"}
    return {name: [str(python), str(bench / "peer.py"), peer] for name, peer in peers.items()}


def run_file(command: list[str], sentences: list[str]) -> tuple[list[dict], float, float]:
    """The answers, the seconds from start to exit, and the peak memory in MB."""
    with tempfile.TemporaryFile() as file:
        file.write("".join(f"{sentence}\n" for sentence in sentences).encode())
        file.seek(0)
        began = time.perf_counter()
        process = subprocess.Popen(command, stdin=file, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        answers = [json.loads(line) for line in process.stdout]
        _, _, usage = os.wait4(process.pid, 0)
    return answers, time.perf_counter() - began, usage.ru_maxrss / 1024


def time_messages(command: list[str], messages: list[str]) -> list[float]:
    """Milliseconds for each message, sent one at a time. The first only waits for the start."""
    times = []
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, encoding="utf-8", **pipes) as process:
        for message in ["Hello there.", *messages]:
            began = time.perf_counter()
            print(message, file=process.stdin, flush=True)
            process.stdout.readline()
            times.append(1000 * (time.perf_counter() - began))
    return times[1:]


def measure(name: str, command: list[str], sets: dict, score, misses: Path | None) -> dict[str, str]:
    reports, seconds, memory = {}, {}, []
    for set_name, sentences in sets.items():
        used = CROSS_VALIDATED if command is AKAPEN and set_name in FITTED_SETS else command
        answers, seconds[set_name], megabytes = run_file(used, [sentence.text for sentence in sentences])
        reports[set_name], missed = score(sentences, answers)
        memory.append(megabytes)
        print(f"{name}, {set_name}: {reports[set_name]['words']}", file=sys.stderr)
        if misses and command is AKAPEN:
            (misses / f"{set_name}.tsv").write_text("\n".join(missed), encoding="utf-8")
    texts = [sentence.text for set_name in SETS[:3] for sentence in sets[set_name]]
    times = time_messages(command, [text for text in texts if len(text.split()) == MESSAGE_WORDS][:MESSAGES])
    column = {
        f"{set_name}, {row}: F0.5 (P, R)": "{0[F0.5]} ({0[P]}, {0[R]})".format(reports[set_name][row])
        for set_name, row in ROWS
    }
    column["web-clean-dev: false alarms"] = f"{reports['web-clean-dev']['false_alarm_%']}%"
    column |= {f"{set_name}: seconds for the file": f"{seconds[set_name]:.1f}" for set_name in SETS}
    column[f"one {MESSAGE_WORDS}-word message: ms at p95"] = f"{statistics.quantiles(times, n=20)[-1]:.0f}"
    return column | {"peak memory: MB": f"{max(memory):.0f}"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared")
    parser.add_argument("--every", type=int, default=1, help="use every Nth sentence")
    parser.add_argument("--no-peers", action="store_true")
    parser.add_argument("--misses", type=Path, help="write Akapen's wrong and missed edits into this folder")
    options = parser.parse_args()
    sys.path.insert(0, str(options.shared / "bench"))
    from score import read_m2, score

    learner = options.shared / "data" / "learner"
    sets = {name: list(read_m2(learner / f"{name}.m2.xz"))[:: options.every] for name in SETS}
    commands = {"Akapen": AKAPEN} | ({} if options.no_peers else peer_commands(options.shared / "bench"))
    columns = [measure(name, command, sets, score, options.misses) for name, command in commands.items()]
    print(f"| | {' | '.join(commands)} |\n| --- |{' --: |' * len(commands)}")
    for row in columns[0]:
        print(f"| {row} | {' | '.join(column[row] for column in columns)} |")


if __name__ == "__main__":
    main()
