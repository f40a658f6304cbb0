"""The widget's Python end, with the browser's messages played by the test."""

import json
import struct
import zlib
from base64 import b64decode
from threading import Timer

import pytest
import traitlets

import gingham
from gingham._still import Still, _chunk


def tell(viewer, message, buffers=()):
    data = {"method": "custom", "content": message}
    viewer.comm.handle_msg({"content": {"data": data}, "buffers": list(buffers)})


def report(viewer, *, seen, serial, **changes):
    tell(
        viewer, {"kind": "state", "writer": "w", "seen": seen, "serial": serial, "changes": changes}
    )


@pytest.fixture
def viewer(sif):
    return gingham.show(sif)


@pytest.fixture
def questions(viewer, monkeypatch):
    """Puts the viewer into a kernel that can wait, and lists what it asks."""
    asked = []
    monkeypatch.setattr(viewer, "_can_wait", lambda: True)
    monkeypatch.setattr(viewer, "send", asked.append)
    return asked


def test_a_report_sets_attributes_and_calls_observers(viewer, sif):
    other, heard = gingham.Viewer(sif), []
    traitlets.link((viewer, "selection"), (other, "selection"))
    viewer.observe(lambda change: heard.append(change.new), "min_weight")
    report(viewer, seen=0, serial=1, selection=["a"], minWeight=2)
    assert (other.selection, heard) == (["a"], [2])
    assert other.get_state()["_state"]["selection"]["value"] == ["a"]


def test_a_late_report_undoes_nothing(viewer):
    viewer.order = "similarity"
    report(viewer, seen=0, serial=2, order="modules", view="hive")
    report(viewer, seen=0, serial=1, view="layered")
    assert (viewer.order, viewer.view) == ("similarity", "hive")
    report(viewer, seen=1, serial=3, order="name")
    assert viewer.order == "name"


def test_the_state_of_one_viewer_fits_another(viewer, sif):
    viewer.state = gingham.Viewer(sif, view="hive", selection=["b"]).state
    assert (viewer.view, viewer.selection) == ("hive", ["b"])


def test_a_file_is_joined_from_its_pieces(viewer, questions, tmp_path):
    body = bytes(range(256))

    def answer(question):
        head = {"kind": "answer", "id": question["id"], "value": ["The font lacks it."]}
        whole = json.dumps(head).encode() + b"\n" + body
        for at, piece in [(1, whole[100:]), (0, whole[:100])]:
            tell(viewer, {"kind": "piece", "id": "p", "at": at, "count": 2}, [memoryview(piece)])

    viewer.send = lambda question: Timer(0, answer, [question]).start()
    with pytest.warns(UserWarning, match="font lacks"):
        assert viewer.save(tmp_path / "figure.PDF", width=400).read_bytes() == body


def test_silence_raises_and_keeps_an_earlier_file(viewer, questions, tmp_path):
    path = tmp_path / "figure.svg"
    path.write_text("earlier")
    with pytest.raises(gingham.NoAnswerError, match="must be open"):
        viewer.save(path, timeout=0.05, width="85mm", font_size=6.5, caption=False)
    assert questions[0]["options"] == {"width": "85mm", "fontSize": 6.5, "caption": False}
    assert path.read_text() == "earlier"


def test_a_kernel_that_cannot_wait_gets_its_answers_later(viewer, questions, tmp_path):
    viewer._can_wait = lambda: False
    with pytest.raises(gingham.NoAnswerError, match="same call again"):
        viewer.get_order()
    tell(viewer, {"kind": "answer", "id": questions[0]["id"], "value": {"rows": ["a"]}})
    assert viewer.get_order() == {"rows": ["a"]}
    viewer.order = "name"
    with pytest.raises(gingham.NoAnswerError):
        viewer.get_order()
    path = viewer.save(tmp_path / "page.html")
    assert not path.exists()
    tell(viewer, {"kind": "answer", "id": questions[-1]["id"]})
    assert path.exists()


@pytest.mark.parametrize(
    ("name", "options", "error", "words"),
    [
        ("figure.jpg", {}, ValueError, r"\.pdf, \.svg, \.png, \.html, \.gingham"),
        ("absent/figure.pdf", {}, FileNotFoundError, "no folder"),
        ("figure.pdf", {"width": 10}, ValueError, "from 200"),
        ("figure.pdf", {"width": "wide"}, TypeError, "a length such as 180mm"),
        ("figure.pdf", {"fontsize": 7}, TypeError, "Did you mean 'font_size'"),
        ("figure.pdf", {}, gingham.NoAnswerError, "only in a notebook"),
    ],
)
def test_a_save_that_cannot_work_raises_at_once(viewer, tmp_path, name, options, error, words):
    with pytest.raises(error, match=words):
        viewer.save(tmp_path / name, **options)


def test_the_program_is_not_stored_with_each_viewer(viewer, sif):
    assert len(str(viewer.get_state())) < 10_000
    assert gingham.Viewer(sif).get_state()["_program"] == viewer.get_state()["_program"]


@pytest.mark.parametrize("width", [1, 2, 3])
def test_a_still_of_any_length_ends_in_its_mark(width):
    start = b"\x89PNG\r\n\x1a\n" + _chunk(b"IHDR", struct.pack(">IIB4x", width, 1, 8))
    start += _chunk(b"IDAT", zlib.compress(bytes(width + 1), 0))
    still = Still()
    still.set_picture(start + _chunk(b"IEND", b""), width, "synthetic")
    assert still.data["image/png"].endswith(still.mark)
    assert b64decode(still.data["image/png"]).startswith(start)
