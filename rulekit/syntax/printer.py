"""A tree as text that parses back to the same value."""

from rulekit.syntax import tree
from rulekit.syntax.tree import Expr

OR, AND, NOT, COMPARE, SUM, PRODUCT, NEGATIVE, POWER, MEASURE, ATOM = range(10)


def binding(node: Expr) -> int:
    """How tightly a node holds together; a looser one inside it needs brackets."""
    match node:
        case tree.Logic(operator):
            return OR if operator == "or" else AND
        case tree.Not():
            return NOT
        case tree.Compare() | tree.Among() | tree.Root():
            return COMPARE
        case tree.Arithmetic(_, operators):
            return SUM if operators[0] in "+-" else PRODUCT
        case tree.Negative():
            return NEGATIVE
        case tree.Power():
            return POWER
        case tree.Number(_, text, unit) if unit.text or "e" in text:
            return PRODUCT if "/" in unit.text or "*" in unit.text else MEASURE
    return ATOM


def show(node: Expr) -> str:
    match node:
        case tree.Number(_, text, unit):
            return f"{text} {unit.text}".strip()
        case tree.Word(text):
            return f"'{text}'"
        case tree.Truth(value):
            return "true" if value else "false"
        case tree.Name(name) | tree.Local(name):
            return name
        case tree.Field(record, field):
            return f"{record}.{field}"
        case tree.Negative(operand):
            return "-" + _inside(operand, POWER)
        case tree.Arithmetic(operands, operators) | tree.Compare(operands, operators):
            level = binding(node)
            text = _inside(operands[0], level + (level == COMPARE))
            for operator, operand in zip(operators, operands[1:], strict=True):
                shown = _inside(operand, level + 1)
                text += f" {operator} ({shown})" if shown[0] == "-" and level != COMPARE else f" {operator} {shown}"
            return text
        case tree.Power(base, exponent):
            return f"{_inside(base, ATOM)}^{_inside(exponent, ATOM)}"
        case tree.Among(operand, options, negated):
            return f"{_inside(operand, SUM)} {'not in' if negated else 'in'} ({', '.join(map(show, options))})"
        case tree.Logic(operator, operands):
            return f" {operator} ".join(_inside(operand, NOT) for operand in operands)
        case tree.Not(operand):
            return "not " + _inside(operand, SUM)
        case tree.Call(function, arguments):
            return f"{function}({', '.join(map(show, arguments))})"
        case tree.Given(target):
            return f"given({show(target)})"
        case tree.Over("sum", records, _, tree.TRUE, tree.UNITY):
            return f"count({records.name})"
        case tree.Over(function, records, record, where, body):
            condition = "" if where == tree.TRUE else f" if {show(where)}"
            return f"{function}({show(body)} for {record} in {records.name}{condition})"
        case tree.Root(_, _, _, left, right):
            return f"{show(left)} == {show(right)}"
        case tree.Record(repeat, fields, values):
            cells = ", ".join(f"{field}: {show(value)}" for field, value in zip(fields, values, strict=True))
            return f"{{{cells}}}" if repeat == tree.UNITY else f"{{repeat: {show(repeat)}, {cells}}}"
        case tree.Items(records):
            return f"[{', '.join(map(show, records))}]"
    raise TypeError(node)


def _inside(node: Expr, level: int) -> str:
    return show(node) if binding(node) >= level else f"({show(node)})"


def digits(number: float, significant: int = 5) -> str:
    """A number as an engineer writes it: no exponent between 0.0001 and ten million."""
    text = f"{number + 0.0:.{significant}g}"  # adding zero turns -0.0 into 0.0
    if "e" not in text:
        return text
    if significant < 16 and 1e-4 <= abs(float(text)) < 1e7:
        return f"{float(text):.15g}"
    mantissa, _, exponent = text.partition("e")
    return f"{mantissa}e{int(exponent)}"
