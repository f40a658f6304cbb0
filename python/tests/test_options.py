import anywidget
import numpy as np
import pandas as pd
import pytest

import gingham
from gingham._options import STATE, checked


def passes(name, value):
    try:
        return checked(name, value, STATE[name]) == value
    except (TypeError, ValueError):
        return False


def test_the_rules_agree_with_the_viewers_checks(ask_viewer):
    samples = [None, True, 0, 1, 3, -1, 0.5, 1e9, "", "x", "3:38", "bi-fan", "5, 20", [], ["a"]]
    samples += [["a>1"], [["a"]], {}, {"x": 0, "y": 0, "zoom": 1}]
    cases = [
        (name, value)
        for name, rule in STATE.items()
        for value in [
            *samples,
            rule["default"],
            *rule.get("values", []),
            *(rule[end] + by for end in ("min", "max") if end in rule for by in (-1, 0, 1)),
        ]
    ]
    verdicts = ask_viewer(changes=[(STATE[name]["key"], value) for name, value in cases])
    for (name, value), is_accepted in zip(cases, verdicts, strict=True):
        # The viewer alone looks into nested lists, and into texts that have a grammar.
        is_left_to_viewer = STATE[name]["kind"] in ("list", "text") and "pattern" not in STATE[name]
        if is_accepted or not is_left_to_viewer:
            assert passes(name, value) == is_accepted, (name, value)


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"view": "pie"}, ValueError, "view must be one of matrix, compressed.* not 'pie'"),
        ({"colourBlind": True}, TypeError, "Did you mean 'colour_blind'"),
        ({"lens": 1}, TypeError, "lens must be True or False, not 1"),
        ({"min_weight": -1}, ValueError, "min_weight must be a number of at least 0"),
        ({"min_weight": float("nan")}, ValueError, "not nan"),
        ({"top": 1.5}, TypeError, "whole number of at least 1, or None"),
        ({"where": ["score"]}, ValueError, "a list of tests"),
        ({"separator": "|"}, ValueError, "one of tab"),
        ({"directed": "yes"}, TypeError, "True or False"),
        ({"height": "600px"}, TypeError, "height must be"),
    ],
)
def test_a_bad_option_raises(sif, options, error, words):
    with pytest.raises(error, match=words):
        gingham.show(sif, **options)


def test_a_bad_assignment_changes_nothing(sif):
    viewer = gingham.show(sif, order="name")
    before = viewer.state
    with pytest.raises(ValueError, match="lens_size"):
        viewer.update(order="degree", lens_size=5)
    with pytest.raises(TypeError, match="list of names"):
        viewer.selection = [None]
    with pytest.raises(AttributeError, match="Did you mean 'selection'"):
        viewer.selected = ["a"]
    with pytest.raises(AttributeError, match="Give it to show"):
        viewer.directed = False
    assert viewer.state == before


def test_names_and_numbers_may_come_from_other_libraries(sif):
    viewer = gingham.show(sif, top=np.int64(2), where="weight>1", only=pd.Series(["a", "b"]))
    viewer.selection = np.array([7157])
    assert (viewer.top, viewer.where, viewer.only) == (2, ["weight>1"], ["a", "b"])
    assert viewer.selection == ["7157"]


def test_no_option_hides_a_part_of_the_widget():
    assert not set(STATE) & {*dir(anywidget.AnyWidget), *vars(gingham.Viewer)}
