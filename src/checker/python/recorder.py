"""Records each line that the user's code runs, in the form that recording.ts describes."""

import json
import math
import types
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from itertools import islice

from .prepare import FILE

SEQUENCES = (list, tuple, deque, set, frozenset)


def fields_of(value: object) -> dict | None:
    """An object's attributes, read without running any method of its class."""
    slots = [
        (name, slot)
        for owner in type(value).__mro__
        if owner.__module__ == "solution"
        for name, slot in vars(owner).items()
        if isinstance(slot, types.MemberDescriptorType)
    ]
    fields = {}
    for name, slot in slots:
        with suppress(AttributeError):
            fields[name] = slot.__get__(value)
    with suppress(AttributeError):
        return fields | dict(object.__getattribute__(value, "__dict__"))
    return fields if slots else None


class EnoughLines(BaseException):
    pass


class Recorder:
    def __init__(self) -> None:
        self.lines_left = self.max_tests = 0
        self.logs: list[str] = []
        self.events: list[dict] = []
        self.value_indices: dict[str, int] = {}
        # Holding each object keeps Python from giving its id to another.
        self.objects: dict[int, object] = {}
        self.frames = 0
        # The operands so far of each comparison that is being worked out.
        self.comparisons: list[list[int]] = []
        self.conditions: dict = {"tests": []}

    def started(self, limits: list[int], logs: list[str]) -> "Recorder":
        self.lines_left, self.max_tests = limits
        self.logs = logs
        return self

    def describe(self, value: object, depth: int) -> object:
        """Only built-in methods are used, because the user's own could fail or change the result."""
        kind = type(value)
        if kind is str:
            return value if len(value) <= 300 else {"text": repr(value[:300] + "…")}
        if kind in (bool, int, float) and abs(value) < 2**53 and not math.isnan(value):
            return value
        if kind in (float, range, types.NoneType) or (kind is int and abs(value) < 10**300):
            return {"text": repr(value)}
        base = next((base for base in SEQUENCES if issubclass(kind, base)), None)
        fields = value if issubclass(kind, dict) else fields_of(value)
        if depth > 2 or (base is None and fields is None):
            return {"text": f"<{kind.__name__}>"}
        self.objects[id(value)] = value
        if base:
            items = list(islice(base.__iter__(value), 256))
            is_nested = depth > 0 or any(type(item) in SEQUENCES for item in items[:1])
            return {
                "id": id(value),
                "items": [self.describe(item, depth + 1) for item in items[: 40 if is_nested else 256]],
                "length": base.__len__(value),
            } | ({"isSet": True} if base in (set, frozenset) else {})
        entries = [
            [self.describe(part, depth + 1) for part in entry]
            for entry in islice(dict.items(fields), 128)
        ]
        return {"id": id(value), "entries": entries, "length": dict.__len__(fields)}

    def index_of(self, value: object) -> int:
        text = json.dumps(self.describe(value, 0))
        return self.value_indices.setdefault(text, len(self.value_indices))

    def operand(self, is_first: bool, value: object) -> object:
        if is_first:
            self.comparisons.append([])
        # Nothing is recorded while the file loads.
        if self.frames:
            self.comparisons[-1].append(self.index_of(value))
        return value

    def test(self, text: str, operators: tuple, result: object) -> object:
        test = {"text": text, "operators": operators, "operands": self.comparisons.pop()}
        tests = [*self.conditions["tests"], test | {"held": result is True}]
        self.conditions["tests"] = tests[-self.max_tests :]
        return result

    def part(self, text: str, value: object) -> object:
        return self.test(text, (), bool(self.operand(True, value)))

    def decide(self, result: object) -> bool:
        self.conditions["decision"] = held = bool(result)
        return held

    def variables(self, frame: types.FrameType) -> list[list]:
        """The frame's variables, after those of the file and of the functions that it is written in."""
        scopes = [frame.f_locals]
        outer = frame.f_back
        while outer:
            if frame.f_code.co_qualname.startswith(outer.f_code.co_qualname + ".<locals>"):
                scopes.append(outer.f_locals)
            outer = outer.f_back
        found = {
            name: value
            for scope in [frame.f_globals, *scopes[::-1]]
            for name, value in scope.items()
        }
        return [
            [name, self.index_of(value)]
            for name, value in found.items()
            if name.isidentifier()
            and not name.startswith("__")
            and not callable(value)
            and type(value) is not types.ModuleType
        ]

    def on_call(self, frame: types.FrameType, _event: str, _value: object) -> Callable | None:
        name = frame.f_code.co_name
        if frame.f_code.co_filename != FILE:
            return None
        self.frames += 1
        header = {"frame": self.frames, "name": "" if name.startswith("<") else name}
        is_raising = False

        def on_event(frame: types.FrameType, event: str, value: object) -> Callable:
            nonlocal is_raising
            # A frame that an exception passes through also reports a return.
            if event == "line" or (event == "return" and not is_raising):
                self.lines_left -= event == "line"
                if self.lines_left < 0:
                    raise EnoughLines
                detail = (
                    {"line": frame.f_lineno}
                    if event == "line"
                    else {"returned": self.index_of(value)}
                )
                state = {"variables": self.variables(frame), "logCount": len(self.logs)}
                self.events.append(header | detail | state | self.conditions)
                self.conditions = {"tests": []}
            is_raising = event == "exception" and not issubclass(value[0], StopIteration)
            return on_event

        return on_event

    def recording(self) -> dict:
        return {
            "events": self.events,
            "values": list(self.value_indices),
            "isCut": self.lines_left < 0,
        }
