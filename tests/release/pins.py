"""The pinned facts of each release, which are in a folder named after its version.

Later code may add to these facts, and may never remove or change one. So a failure here is mended in the code, never
in the pins. They are the release's own output, which is the promise; they do not show that a result is right.

write_pins.py says how a new release adds its folder. The files in user/ are what a user wrote against a release:
add new ones, and leave those that are there as they are.
"""

from pathlib import Path

import yaml

HERE = Path(__file__).parent
USER = HERE / "user"
RELEASES = sorted(path.parent.name for path in HERE.glob("*/python.yaml"))
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read(release, name):
    return yaml.load((HERE / release / f"{name}.yaml").read_text("utf-8"), LOADER)


def write(release, name, facts):
    path = HERE / release / f"{name}.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    text = yaml.safe_dump(facts, default_flow_style=None, width=110, allow_unicode=True)
    path.write_text(text, "utf-8")


def lost(pinned, today):
    """The pinned items that are gone. Both arguments map a heading to a list of items."""
    found = []
    for heading, items in pinned.items():
        kept = set(today.get(heading, ()))
        found += [f"{heading}: {item}" for item in items if item not in kept]
    return found


def assert_kept(release, subject, breaks):
    __tracebackhide__ = True
    if breaks:
        lines = "\n  ".join(breaks)
        raise AssertionError(f"Release {release} promised these of {subject}, and they are gone or changed:\n  {lines}")
