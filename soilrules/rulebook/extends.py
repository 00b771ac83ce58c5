"""Lay a rulebook's changes over the one that it extends.

Mappings merge by key, and the value `remove` deletes one. Rows merge by name: a new row goes last, or
`before:` another, and `remove: yes` deletes one. Any other list replaces the old one.
"""

from soilrules.errors import RuleError
from soilrules.rulebook.schema import RowText
from soilrules.rulebook.yaml_text import Items, Map, Node, Text
from soilrules.wording import listed, suggestion

_OWN = ("format", "id", "title", "revision", "about", "extends")
_ROW_KEYS = (*RowText.__annotations__, "before", "remove")


def extend(base: Map, changes: Map) -> Map:
    inherited = Map({key: value for key, value in base.items() if key not in _OWN})
    merged = _merge(inherited, changes)
    name = changes.get("id", "")
    defaults = {"title": name, "revision": "1"}
    if "source" not in changes:
        merged.pop("source", None)
        defaults["source"] = f"{base.get('source', '')}, as changed by {name}"
    for key, value in defaults.items():
        text = Text(value)
        text.place = changes.place
        merged.setdefault(key, text)
    return merged


def row_name(row: Node) -> str:
    """A row is known by what it `means`, or else by its first output."""
    if not isinstance(row, Map):
        return ""
    names = [
        row.get("means"),
        *(value for key, value in row.items() if key not in _ROW_KEYS),
        row.get("next"),
    ]
    return next((str(name) for name in names if isinstance(name, Text) and name), "")


def _merge(base: Map, changes: Map) -> Map:
    merged: list[tuple[str, Node]] = []
    keys = {key: key for key in changes}  # the changing file's keys carry its lines
    for key in [*base, *(key for key in changes if key not in base)]:
        old, new = base.get(key), changes.get(key)
        if new is None:
            merged.append((key, base[key]))
        elif new == "remove":
            if old is None:
                fix = suggestion(key, base, f"There is {listed(base)}.")
                raise RuleError(f'there is no "{key}" to remove', place=new.place, fix=fix)
        elif isinstance(old, Map) and isinstance(new, Map):
            merged.append((keys[key], _merge(old, new)))
        elif key == "rows" and isinstance(old, Items) and isinstance(new, Items):
            merged.append((keys[key], _merge_rows(old, new)))
        else:
            merged.append((keys[key], new))
    result = Map(merged)
    result.place = changes.place
    return result


def _merge_rows(base: Items, changes: Items) -> Items:
    rows = Items(base)
    rows.place = changes.place

    def position(name: str, change: Node) -> int:
        names = [row_name(row) for row in rows]
        if names.count(name) != 1:
            cause = "more than one row is" if name in names else "no row is"
            fix = suggestion(name, names, f"The rows are {listed(names)}.")
            fix = 'Tell them apart with "means" in the rulebook that has them.' if name in names else fix
            raise RuleError(f'{cause} named "{name}"', place=change.place, fix=fix)
        return names.index(name)

    for change in changes:
        if not isinstance(change, Map):
            rows.append(change)
            continue
        name = row_name(change)
        row = Map({key: value for key, value in change.items() if key not in ("before", "remove")})
        row.place = change.place
        if "remove" in change:
            if change["remove"] not in ("yes", "true"):
                fix = 'Write "remove: yes", or leave it out.'
                raise RuleError('"remove" should be yes', place=change["remove"].place, fix=fix)
            del rows[position(name, change)]
            continue
        index = len(rows)
        if name in map(row_name, rows):
            index = position(name, change)
            old = rows.pop(index)
            row = _merge(old, row) if isinstance(old, Map) else row
        rows.insert(position(str(change["before"]), change) if "before" in change else index, row)
    return rows
