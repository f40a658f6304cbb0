import json
import subprocess
from base64 import b64encode
from pathlib import Path

import pytest

import gingham

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="session")
def ask_viewer():
    """Puts a question to the TypeScript, in Node."""
    command = ["node", "--import", "tsx", "test/notebook/ask-viewer.ts"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, encoding="utf-8", **pipes) as node:

        def ask(**question):
            line = json.dumps(question, default=lambda content: b64encode(content).decode())
            print(line, file=node.stdin, flush=True)
            return json.loads(node.stdout.readline())

        yield ask


@pytest.fixture
def read(ask_viewer):
    """What the viewer's readers make of the arguments of `show`."""

    def read(*arguments, **options):
        network = ask_viewer(input=gingham.show(*arguments, **options).get_state()["_input"])
        assert "error" not in network, network["error"]
        network["pairs"] = {(source, target) for source, target, *_ in network["relations"]}
        network["weights"] = {(a, b): weight for a, b, _, weight in network["relations"]}
        return network

    return read


@pytest.fixture
def sif(tmp_path):
    path = tmp_path / "synthetic.sif"
    path.write_text("a\tpp\tb\nb\tpp\tc\n")
    return path
