"""JSON Schemas, with which an editor completes and checks a pack's files. The keys are the loader's own."""

from collections.abc import Iterable, Mapping
from typing import Any

from rulekit.engine import members
from rulekit.errors import Text
from rulekit.packs import borrowing, clause_files, entries, layers, other_names
from rulekit.packs.cases import FORMULAS

Schema = dict[str, Any]


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _list(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _named(item: Schema) -> Schema:
    return {"type": "object", "additionalProperties": item}


def _either(*shapes: Schema) -> Schema:
    return {"anyOf": list(shapes)}


def _option(*words: Any) -> Schema:
    return _either({"enum": list(words)}, {"type": "string", "pattern": "<\\w+>"})


_ONE: Schema = {
    "type": ["string", "number", "boolean"]
}  # an editor's YAML makes numbers of what the loader keeps as text
_TEXT, _TRUTH, _MAP = _ref("text"), _option(True, False, "true", "false", "yes", "no"), {"type": "object"}
_SOME = _either(_ONE, _list(_ONE))
_PAIRS = _either(_SOME, _named(_ONE))
_VALUE = _either(_ONE, {"type": "array", "maxItems": 0})

# key: (shape, English, Spanish)
KEYS: dict[str, tuple[Schema, str, str]] = {
    "id": (_ONE, "The name by which others refer to it", "El nombre con el que se le cita"),
    "title": (_TEXT, "The title", "El título"),
    "extends": (_ONE, "The parent pack", "El paquete del que hereda"),
    "remove": (_list(_ONE), "Inherited names or clauses to drop", "Nombres o apartados heredados que se eliminan"),
    "renumber": (_ref("renumber"), "New numbers for what is inherited", "Nueva numeración de lo heredado"),
    "clauses": (_PAIRS, "Old prefix: new prefix", "Prefijo antiguo: prefijo nuevo"),
    "equations": (_PAIRS, "Old number or pattern: new number", "Número o patrón antiguo: número nuevo"),
    "description": (_TEXT, "What it is", "Qué es"),
    "abstract": (_TRUTH, "A base that only other packs use", "Una base que solo usan otros paquetes"),
    "checked_against": (_TEXT, "What it was compared with", "Con qué se ha cotejado"),
    "document": (_TEXT, "Printed before clause numbers", "Se imprime antes del número de apartado"),
    "maturity": (_option("stable", "provisional"), "Results say if it is provisional", "Si es provisional, se avisa"),
    "not_covered": (_list(_TEXT), "What the pack leaves out", "Lo que el paquete no cubre"),
    "units": (_SOME, "Units to print in", "Unidades de los resultados"),
    "override_range": (_option("positive", "any"), "The range of an override", "El rango de un valor impuesto"),
    "size_by": (_ONE, "What orders sections from light to heavy", "Lo que ordena los perfiles de ligero a pesado"),
    "starter": (_MAP, "The inputs that `rulekit init` fills in", "Los datos que rellena `rulekit init`"),
    "clause": (_ONE, "The number of the clause", "El número del apartado"),
    "for": (_either(_named(_SOME), _list(_named(_ONE))), "Values of each placeholder", "Valores de cada marcador"),
    "use": (_list(_ref("use")), "Names brought from other packs", "Nombres traídos de otros paquetes"),
    "names": (_list(_ref("other_name")), "Other names of the quantities", "Otros nombres de las magnitudes"),
    "typed": (_SOME, "What an engineer may type", "Lo que puede escribir un ingeniero"),
    "means": (_SOME, "The quantity, or each possible reading", "La magnitud, o cada lectura posible"),
    "ask": (_TEXT, "Why the name is not read", "Por qué no se acepta el nombre"),
    "unsigned": (_TRUTH, "The name gives the direction", "El nombre indica el sentido"),
    "inputs": (_named(_ref("input")), "What a member gives", "Los datos de la pieza"),
    "define": (_named(_ref("define")), "What the code computes", "Lo que calcula la norma"),
    "verify": (_named(_ref("verify")), "The inequalities to check", "Las desigualdades que se comprueban"),
    "scope": (_list(_ref("scope")), "Requirements that must hold", "Requisitos que deben cumplirse"),
    "notes": (_list(_ref("note")), "Printed with the verdict", "Se imprimen con el veredicto"),
    "not_checked": (_list(_ref("note")), "What must be verified elsewhere", "Lo que debe comprobarse aparte"),
    "unit": (_ONE, "Its dimension, and the unit it prints in", "Su dimensión, y la unidad en que se imprime"),
    "type": (_option("boolean", "integer", "number"), "Its type", "Su tipo"),
    "choices": (_SOME, "The words it can be", "Las opciones que admite"),
    "fields": (_named(_ref("field")), "The fields of a list's records", "Los campos de los registros de una lista"),
    "range": (_ONE, "positive, non_negative, any, or a condition", "positive, non_negative, any o una condición"),
    "symbol": (_ONE, "What is printed for it", "El símbolo que se imprime"),
    "accent": (_option("bar", ""), "A bar over the symbol", "Una barra sobre el símbolo"),
    "equation": (_ONE, "The equation or table number", "El número de la ecuación o de la tabla"),
    "source": (_TEXT, "Where it comes from", "De dónde procede"),
    "jumps": (_TEXT, "Why its cases do not meet", "Por qué no empalman sus casos"),
    "output": (_TRUTH, "A result, though nothing uses it", "Un resultado, aunque nada lo use"),
    "default": (_either(_VALUE, _ref("formula")), "Assumed when it is not given", "Se supone si no se indica"),
    "reason": (_TEXT, "Why the default is safe", "Por qué es seguro el valor por defecto"),
    "action": (_TRUTH, "A force, which must be checked", "Un esfuerzo, que debe comprobarse"),
    "resistance": (_TRUTH, "A force that the member can carry", "Un esfuerzo que la pieza puede resistir"),
    "alternatives": (_list(_ONE), "Other usual values of a default", "Otros valores habituales de un dato supuesto"),
    "catalogue": (_ONE, "The catalogue whose row it names", "El catálogo cuya fila designa"),
    "gives": (_PAIRS, "The quantities that the row supplies", "Las magnitudes que aporta la fila"),
    "value": (_VALUE, "The formula", "La fórmula"),
    "cases": (_list(_ref("case")), "Exactly one must hold", "Debe cumplirse exactamente uno"),
    "table": (_ref("table"), "A look-up table", "Una tabla de consulta"),
    "interpolate": (_ref("table"), "A table to interpolate in", "Una tabla en la que se interpola"),
    "root": (_ref("root"), "The root of an implicit equation", "La raíz de una ecuación implícita"),
    "items": (_list(_named(_ONE)), "The records of a list", "Los registros de una lista"),
    "by": (_SOME, "The keys of the table", "Las claves de la tabla"),
    "rows": (_either(_named(_ONE), _list(_list(_SOME))), "The keys, then the value", "Las claves, y luego el valor"),
    "of": (_SOME, "What is solved or evaluated", "Lo que se resuelve o se evalúa"),
    "between": (_list(_ONE), "The bracket of the root", "El intervalo de la raíz"),
    "when": (_ONE, "A condition, or otherwise", "Una condición, u otherwise"),
    "derived": (_TRUTH, "A default that is computed, not assumed", "Un valor por defecto calculado, no supuesto"),
    "out_of_scope": (_TEXT, "Why there is no verdict", "Por qué no hay veredicto"),
    "fails": (_TEXT, "Why the member fails", "Por qué no cumple la pieza"),
    "missing": (_TEXT, "Why the member must give it", "Por qué debe indicarlo la pieza"),
    "that": (_ONE, "The inequality", "La desigualdad"),
    "applies": (_ONE, "When it is needed", "Cuándo se aplica"),
    "checks": (_SOME, "The forces that it takes care of", "Los esfuerzos que comprueba"),
    "limit": (_TRUTH, "It governs only when it fails", "Solo gobierna si no se cumple"),
    "require": (_ONE, "The condition", "La condición"),
    "otherwise": (_TEXT, "Why it is out of scope", "Por qué queda fuera de alcance"),
    "invalid": (_TEXT, "Why the input is bad", "Por qué no es válido el dato"),
    "says": (_TEXT, "The text", "El texto"),
    "pack": (_ONE, "The other pack", "El otro paquete"),
    "take": (_SOME, "The names to bring, or all", "Los nombres que se traen, o all"),
    "with": (_PAIRS, "Their name: ours, which stands in", "Su nombre: el nuestro, que lo sustituye"),
    "rename": (_PAIRS, "Their name: its name here", "Su nombre: el que tiene aquí"),
    "suffix": (_ONE, "Added to the names brought", "Se añade a los nombres traídos"),
    "name": (_ONE, "The name of the member", "El nombre de la pieza"),
    "code": (_ONE, "The id of the pack", "El id del paquete"),
    "project": (_ONE, "The project", "El proyecto"),
    "made_by": (_ONE, "Who made it", "Quién lo hizo"),
    "checked_by": (_ONE, "Who checked it", "Quién lo revisó"),
    "approved_by": (_ONE, "Who approved it", "Quién lo aprobó"),
    "stated": (_named(_ONE), "What another calculation says", "Lo que indica otro cálculo"),
    "tolerance": (_ONE, "Allowed beyond the last printed digit", "Se admite además del último dígito"),
    "basis": (_option("published", "computed"), "Where the figures come from", "El origen de las cifras"),
    "expect": (_ref("expect"), "The outcome of an example", "El resultado de un ejemplo"),
    "status": (_ONE, "The status, or invalid", "El estado, o invalid"),
    "governing": (_ONE, "The verification that governs", "La comprobación que gobierna"),
}
_CASE = ("when", "that", *FORMULAS, "out_of_scope", "fails", "missing", "equation", "description", "reason", "derived")
# name: (keys, required keys)
_OBJECTS: dict[str, tuple[Iterable[str], tuple[str, ...]]] = {
    "pack": (layers.KEYS, ("id", "title")),
    "clause": (clause_files.KEYS, ()),
    "member": (members.KEYS, ("code", "inputs")),
    **{role: ((*entries.KEYS[role], "for"), ()) for role in ("input", "define", "verify", "note")},
    "scope": ((*entries.KEYS["scope"], "for"), ("require",)),
    "field": (entries.FIELD_KEYS, ()),
    "use": ((*borrowing.KEYS, "for"), ("pack", "take")),
    "other_name": ((*other_names.KEYS, "for"), ("typed",)),
    "case": (_CASE, ("when",)),
    "formula": (FORMULAS, ()),
    "table": (("by", "rows", "otherwise"), ("by", "rows")),
    "root": (("of", "between"), ("of", "between")),
    "renumber": (("clauses", "equations"), ()),
    "expect": (("status", "governing", "of"), ()),
}
FILES = ("pack", "clause", "member")


def json_schema(file: str, lang: str = "en") -> Schema:
    """`file` is one of FILES."""

    def entry(keys: Iterable[str], required: tuple[str, ...], shapes: Mapping[str, Schema]) -> Schema:
        properties = {
            key: {"description": Text(*KEYS[key][1:])(lang), "allOf": [shapes.get(key, KEYS[key][0])]} for key in keys
        }
        return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}

    definitions = {name: entry(*spec, {"inputs": _MAP} if name == "member" else {}) for name, spec in _OBJECTS.items()}
    translated = {"type": "object", "properties": {"en": _ONE, "es": _ONE}, "propertyNames": {"pattern": "^..$"}}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": f"rulekit {file}",
        **definitions[file],
        "definitions": {"text": _either(_ONE, translated)} | {k: v for k, v in definitions.items() if k not in FILES},
    }
