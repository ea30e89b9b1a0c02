"""The names that the installed rulekit offers: those in its packs, on its command line and in Python."""

import inspect
from collections import defaultdict
from importlib import import_module

import rulekit
from rulekit.compiler.cache import load

from .pins import USER
from .usage import invoke, printed_objects, root_command

DOCUMENTED_MODULES = {
    "rulekit.batch": ["Batch", "Options", "check_many", "check_tables"],
    "rulekit.report": ["render", "write_report"],
}
# The constructors of the other classes take inner objects, so users get those from a function.
DOCUMENTED_CALLS = [
    "rulekit:check",
    "rulekit:check_many",
    "rulekit:evaluate",
    "rulekit:read_members",
    "rulekit:Member.run",
    "rulekit:Result.to_dict",
    "rulekit:Result.value",
    "rulekit.batch:Batch.cases",
    "rulekit.batch:Options",
    "rulekit.batch:check_many",
    "rulekit.batch:check_tables",
    "rulekit.report:render",
    "rulekit.report:write_report",
]


def shipped_packs():
    return [pack["id"] for pack in printed_objects(invoke("pack", "list", "--json"))]


def loaded(code):
    """The pack, or None for an abstract one that only loads under a layer that completes it."""
    try:
        return load(code).pack
    except rulekit.PackError:
        [about] = printed_objects(invoke("pack", "show", code, "--json"))
        if about["abstract"]:
            return None
        raise


def pack_names(code):
    pack = loaded(code)
    if pack is None:
        return abstract_pack_names(code)
    names = defaultdict(list)
    for rule in pack.rules.values():
        if rule.role in ("input", "define"):
            add_quantity(names, rule.name, rule)
        elif "#" not in rule.name:  # the compiler makes up a name with # for a rule without an id
            names[f"{rule.role} ids"].append(rule.name)
    return in_order(names)


def add_quantity(names, name, rule):
    dimension = " ".join(f"{base}^{power}" for base, power in rule.unit.dimension)
    heading = f"{rule.kind} quantities"
    if dimension:
        heading += f" in {dimension}"
    names[heading].append(name)
    if rule.choices:
        names[f"choices of {name}"] += map(str, rule.choices)
    if rule.catalogue:
        names[f"inputs from the catalogue {rule.catalogue}"].append(name)
        names[f"cells of {name}"] += rule.gives.values()
    for field in rule.fields:
        add_quantity(names, f"{name}.{field.name}", field)


def abstract_pack_names(code):
    """Only the names. Their kinds and dimensions are pinned in the packs that complete this one."""
    names = defaultdict(list)
    for rule in printed_objects(invoke("pack", "search", "", "--code", code, "--json")):
        if rule["role"] in ("input", "define"):
            names["quantities"].append(rule["name"])
        elif rule["name"].isidentifier():
            names[f"{rule['role']} ids"].append(rule["name"])
    return in_order(names)


def catalogue_rows(code):
    """The names of each catalogue's rows and their other names, in capitals and without spaces."""
    pack = loaded(code)
    if pack is None:
        return {}
    return {str(name): sorted(catalogue.index) for name, catalogue in pack.catalogues.items()}


def commands(group=None, path="rulekit"):
    """What each command takes. An argument is known by its position, since a user never types its name."""
    found = {}
    for name, command in (group or root_command()).commands.items():
        if hasattr(command, "commands"):
            found |= commands(command, f"{path} {name}")
        else:
            found[f"{path} {name}"] = parameters_of(command)
    return found


def parameters_of(command):
    facts = defaultdict(list)
    position = 0
    for parameter in command.params:
        if parameter.param_type_name == "argument":
            position += 1
            spellings, heading = [f"argument {position}"], "arguments"
        elif parameter.is_flag:
            spellings, heading = parameter.opts, "switches"
        else:
            spellings, heading = parameter.opts, "options with a value"
        facts[heading] += spellings
        if not parameter.required:
            facts["may be left out"] += spellings
        if parameter.multiple or parameter.nargs == -1:
            facts["may be repeated"] += spellings
    return in_order(facts)


def python_names():
    names = {"rulekit exports": list(rulekit.__all__)}
    for module, documented in DOCUMENTED_MODULES.items():
        names[f"{module} exports"] = [name for name in documented if hasattr(import_module(module), name)]
    names["rulekit.Status has"] = [f"{status.name} = {status.value}" for status in rulekit.Status]
    for name in ("RulekitError", "InputError", "PackError", "NoValueError"):
        bases = [base.__name__ for base in getattr(rulekit, name).__mro__]
        names[f"rulekit.{name} is caught as"] = [base for base in bases if base.endswith(("Error", "Exception"))]
    for call in DOCUMENTED_CALLS:
        names |= signature_of(call)
    [member] = rulekit.read_members(USER / "plain.yaml")
    keys = "name code inputs project made_by checked_by approved_by stated tolerance source basis expect"
    names["rulekit.Member has"] = [key for key in keys.split() if hasattr(member, key)]
    return in_order(names)


def signature_of(call):
    module, _, path = call.partition(":")
    function = import_module(module)
    for name in path.split("."):
        function = getattr(function, name, None)
    if function is None:
        return {}
    facts = defaultdict(list)
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    for position, parameter in enumerate(parameters, start=1):
        if parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD):
            facts[f"{call} takes by position"].append(f"{position} {parameter.name}")
        if parameter.kind in (parameter.POSITIONAL_OR_KEYWORD, parameter.KEYWORD_ONLY):
            facts[f"{call} takes by keyword"].append(parameter.name)
        # A dataclass shows a default that a factory makes as <factory>, which is no value.
        if parameter.default is not parameter.empty and repr(parameter.default) != "<factory>":
            facts[f"{call} has the defaults"].append(f"{parameter.name}={parameter.default!r}")
    return facts


def in_order(facts):
    return {heading: sorted(set(map(str, items))) for heading, items in facts.items()}
