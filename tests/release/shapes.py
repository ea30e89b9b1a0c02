"""The shape of JSON: the keys of each object, at every depth, with the types that their values take."""

from collections import defaultdict

TYPES = {type(None): "null", bool: "boolean", int: "number", float: "number", str: "string"}


def shape_of(objects):
    """As {"$.steps[]": {"value": "number or string"}}. The key `uses[]` stands for the items of the array `uses`."""
    found = defaultdict(lambda: defaultdict(set))

    def add(path, key, value):
        if isinstance(value, dict):
            found[path][key].add("object")
            add_object(f"{path}.{key}", value)
        elif isinstance(value, list | tuple):
            found[path][key].add("array")
            for item in value:
                add(path, f"{key}[]", item)
        else:
            found[path][key].add(next(name for kind, name in TYPES.items() if isinstance(value, kind)))

    def add_object(path, members):
        for key, value in members.items():
            add(path, str(key), value)

    for each in objects:
        add_object("$", each)
    return {path: {key: " or ".join(sorted(types)) for key, types in keys.items()} for path, keys in found.items()}


def changes(pinned, today):
    """New keys are allowed. So is a value where the release had only null, which says nothing of its type."""
    found = []
    for path, keys in pinned.items():
        for key, types in keys.items():
            now = today.get(path, {}).get(key)
            if now is None:
                found.append(f"{path}.{key} ({types}) is gone")
            elif types != "null" and now not in (types, without_null(types)):
                found.append(f"{path}.{key} was {types}, and is {now}")
    return found


def without_null(types):
    return " or ".join(name for name in types.split(" or ") if name != "null")
