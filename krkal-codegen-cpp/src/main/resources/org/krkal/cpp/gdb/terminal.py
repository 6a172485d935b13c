"""Makes GDB's own prompt keep to Krkal C. It is loaded after values.py, and shares its names."""

import functools
import os
from typing import TYPE_CHECKING, Any, Iterable, Iterator, Optional

import gdb
from gdb.FrameDecorator import FrameDecorator

if TYPE_CHECKING:
    from values import NOT_SET, OBJECT, Text, as_written, is_a, items, title_of


def file_of(frame: gdb.Frame) -> str:
    table = frame.find_sal().symtab
    return table.fullname() if table else ""


def is_users(frame: gdb.Frame) -> bool:
    """The library's files are not on the disk, and a direct method may have a wrapper."""
    path, inner = file_of(frame), frame.newer()
    if "/krkal-generated/" in path or "/krkal-runtime/" in path or not os.path.exists(path):
        return False
    return inner is None or inner.name() != (frame.name() or "").replace("::m", "::u", 1)


@functools.cache
def method_names() -> dict[str, str]:
    names = {}
    for file in items(gdb.parse_and_eval("krkal::kProgram")["files"]):
        for body in items(file["bodies"]):
            function = gdb.block_for_pc(int(body["function"])).function.name
            names[function.split("(")[0]] = as_written(body["method"])
    return names


class Argument:
    def __init__(self, name: str, value: gdb.Value) -> None:
        self.name = name
        self.shown = value

    def symbol(self) -> str:
        return self.name

    def value(self) -> gdb.Value:
        return self.shown


class Method(FrameDecorator):
    """A frame under its method's name, with the parameters that the source has."""

    def function(self) -> str:
        name = self.inferior_frame().name() or ""
        return method_names().get(name.replace("::u", "::m", 1), name)

    def address(self) -> None:
        return None

    def frame_args(self) -> Iterator[Argument]:
        frame = self.inferior_frame()
        for index, argument in enumerate(super().frame_args() or ()):
            symbol = argument.symbol()
            is_context = str(symbol.type) in ("krkal::Site", "const bool *")
            if index > 0 and not is_context and symbol.name != "sender":
                name = symbol.name.removeprefix("l_").removesuffix("_")
                yield Argument(name, symbol.value(frame))


class UsersFrames:
    name = "krkal"
    priority = 100
    enabled = True

    def filter(self, frames: Iterable[FrameDecorator]) -> Iterator[FrameDecorator]:
        return (Method(frame) for frame in frames if is_users(frame.inferior_frame()))


def select_users_frame(frame: Optional[gdb.Frame], direction: str) -> None:
    while frame is not None and not is_users(frame):
        frame = getattr(frame, direction)()
    if frame is not None:
        frame.select()
        gdb.execute("frame")


def skip_hidden_frames(direction: str) -> None:
    if not is_users(gdb.selected_frame()):
        select_users_frame(gdb.selected_frame(), direction)


def is_in_glue() -> bool:
    if gdb.selected_thread() is None:
        return False
    frame = gdb.newest_frame()
    return (
        (frame.name() or "").startswith("krkal::") and bool(file_of(frame)) and not is_users(frame)
    )


def step_through_glue() -> None:
    """A safe call reaches its bodies through generated C++, which is of no interest."""
    gdb.events.stop.disconnect(on_stop)
    try:
        while is_in_glue():
            gdb.execute("with suppress-cli-notifications on -- step", to_string=True)
    finally:
        gdb.events.stop.connect(on_stop)
    if gdb.selected_thread() is not None:
        select_users_frame(gdb.newest_frame(), "older")


def on_stop(event: gdb.StopEvent) -> None:
    if error_stop in getattr(event, "breakpoints", ()):
        select_users_frame(gdb.newest_frame(), "older")
    elif type(event) is gdb.StopEvent and is_in_glue():
        step_through_glue()


def printer_for_pointer(value: gdb.Value) -> Optional[Any]:
    """Objects refer to each other in circles, so only `*pointer` shows the variables."""
    if value.type.code == gdb.TYPE_CODE_REF:
        value = value.referenced_value()
    type = value.type.strip_typedefs()
    if type.code != gdb.TYPE_CODE_PTR or not is_a(OBJECT, type.target()):
        return None
    try:
        return Text(title_of(value))
    except (gdb.MemoryError, UnicodeError):
        return NOT_SET


def after(command: str, call: str) -> None:
    gdb.execute(f"define hookpost-{command}\npython {call}\nend")


gdb.pretty_printers.append(printer_for_pointer)
gdb.frame_filters[UsersFrames.name] = UsersFrames()
error_stop = gdb.Breakpoint("krkal::afterError", internal=True)
error_stop.silent = True
gdb.events.stop.connect(on_stop)
after("up", "skip_hidden_frames('older')")
after("down", "skip_hidden_frames('newer')")
gdb.execute("skip -gfile */krkal-runtime/krkal/*.h", to_string=True)
gdb.execute("set print thread-events off")
print("Set a breakpoint with `break FILE:LINE`, then `run`. A run-time error stops too.")
