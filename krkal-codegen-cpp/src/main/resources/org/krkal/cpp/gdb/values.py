"""Shows the values of Krkal C in GDB as its source writes them."""

import json
import re
from typing import Any, Iterator, Optional

import gdb
import gdb.xmethod

Child = tuple[str, gdb.Value]

# The C++ type of each krkal::Storage.
STORED_AS = {
    "kInt": "krkal::Int",
    "kChar": "char16_t",
    "kDouble": "double",
    "kName": "krkal::NameRef",
    "kObject": "krkal::Object*",
    "kArray": "krkal::Array*",
}
OBJECT = re.compile(r"krkal::(Object|c\d*_\w+)")
STATICS = re.compile(r"krkal::(s\d*_\w+|\w*Statics)")
ARRAY_VIEW = re.compile(r"krkal::ArrayOf<.*>")
NAME = re.compile(r"krkal::(opaque::Name|Class)")
LONGEST_TEXT = 10_000
PADDING = re.compile(r"class_|state_|gap\d+_")


def is_a(pattern: re.Pattern[str], type: gdb.Type) -> bool:
    return bool(pattern.fullmatch(type.strip_typedefs().tag or ""))


def type_named(name: str) -> gdb.Type:
    base = gdb.lookup_type(name.rstrip("*"))
    return base.pointer() if name.endswith("*") else base


def stored_type(storage: gdb.Value) -> gdb.Type:
    return type_named(STORED_AS[str(storage).split("::")[-1]])


def as_written(name: gdb.Value) -> str:
    if not name:
        return "null"
    sign = "@" if name["spelling"].string().startswith("_KSID_") else "$"
    return sign + name["shortText"].string()


def items(constant_list: gdb.Value) -> Iterator[gdb.Value]:
    return (constant_list["items"][i] for i in range(int(constant_list["count"])))


def title_of(pointer: gdb.Value) -> str:
    if not pointer:
        return "null"
    header = pointer.cast(type_named("krkal::Object*"))
    rank, is_dead = divmod(int(header["state"]), 2)
    return f"{as_written(header['type'])} #{rank}" + (" (dead)" if is_dead else "")


class Text:
    def __init__(self, text: Any) -> None:
        self.text = text

    def to_string(self) -> Any:
        return self.text


NOT_SET = Text("<not set>")


class Object:
    """All variables of the object's own class, whatever the type that points to it."""

    def __init__(self, pointer: gdb.Value) -> None:
        self.pointer = pointer.cast(type_named("krkal::Object*"))

    def to_string(self) -> str:
        return title_of(self.pointer)

    def children(self) -> Iterator[Child]:
        start = self.pointer.cast(type_named("char*"))
        variables = items(self.pointer["type"]["variables"])
        for variable in sorted(variables, key=lambda each: int(each["offset"])):
            label = variable["name"]["shortText"].string().split(".")[-1]
            type = stored_type(variable["storage"]).pointer()
            yield label, (start + variable["offset"]).cast(type).dereference()


class Statics:
    def __init__(self, value: gdb.Value) -> None:
        self.value = value

    def children(self) -> Iterator[Child]:
        for field in self.value.type.fields():
            if field.name is None:
                yield from Statics(self.value[field]).children()
            elif not PADDING.fullmatch(field.name):
                yield field.name, self.value[field]


class Array:
    def __init__(self, first: gdb.Value, count: int) -> None:
        self.first = first
        self.count = count

    def display_hint(self) -> str:
        return "array"

    def children(self) -> Iterator[Child]:
        return ((f"[{i}]", self.first[i]) for i in range(self.count))


def show_array(pointer: gdb.Value, element: Optional[gdb.Type]) -> Any:
    """`element` is the type that the source gives the elements, if that is known."""
    if not pointer:
        return Text("null")
    array = pointer.cast(type_named("krkal::Array*"))
    stored, count = stored_type(array["storage"]), int(array["count"])
    if count > int(array["room"]):
        return NOT_SET
    first = array["data"].cast((stored if element is None else element).pointer())
    if stored.sizeof != 2:
        return Array(first, count) if count else Text("{}")
    shown = min(count, LONGEST_TEXT)
    units = gdb.selected_inferior().read_memory(first, 2 * shown) if shown else b""
    text = bytes(units).decode("utf-16", "replace")
    return Text(json.dumps(text, ensure_ascii=False) + ("..." if shown < count else ""))


def printer_for(value: gdb.Value) -> Optional[Any]:
    is_view = value.type.code == gdb.TYPE_CODE_REF
    if is_view:
        value = value.referenced_value()
    type = value.type.strip_typedefs()
    if is_a(OBJECT, type):
        return Object(value.address)
    if is_a(STATICS, type):
        return Statics(value)
    if is_a(ARRAY_VIEW, type):
        return show_array(value["array"], type.template_argument(0))
    if type.code != gdb.TYPE_CODE_PTR:
        is_number = type.code in (gdb.TYPE_CODE_INT, gdb.TYPE_CODE_CHAR, gdb.TYPE_CODE_FLT)
        return Text(value) if is_view and is_number else None
    if is_a(NAME, type.target()):
        return Text(as_written(value))
    if type.target().strip_typedefs().tag == "krkal::Array":
        return show_array(value, None)
    return None


def readable_printer_for(value: gdb.Value) -> Optional[Any]:
    """A variable that is not set yet can point anywhere."""
    try:
        return printer_for(value)
    except (gdb.MemoryError, KeyError, UnicodeError):
        return NOT_SET


class Indexing(gdb.xmethod.XMethodWorker):
    """Makes `items[2]` an element of an array."""

    def get_arg_types(self) -> gdb.Type:
        return gdb.lookup_type("int")

    def get_result_type(self, view: gdb.Value, index: gdb.Value) -> gdb.Type:
        return view["array"]["data"].type.target()

    def __call__(self, view: gdb.Value, index: gdb.Value) -> gdb.Value:
        count = int(view["array"]["count"]) if view["array"] else 0
        if not 0 <= int(index) < count:
            raise gdb.GdbError(f"index {index} is outside an array of {count}")
        return view["array"]["data"][index]


class ArrayMethods(gdb.xmethod.XMethodMatcher):
    def match(self, type: gdb.Type, method: str) -> Optional[Indexing]:
        return Indexing() if method == "operator[]" and is_a(ARRAY_VIEW, type) else None


gdb.pretty_printers.append(readable_printer_for)
gdb.xmethod.register_xmethod_matcher(None, ArrayMethods("krkal"))
