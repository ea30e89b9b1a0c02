"""A record in the shape of a result's JSON, made from the stored rows alone."""

import json
from collections.abc import Mapping
from typing import Any

from rulekit.store.hashing import in_language
from rulekit.store.records import Record, is_intact
from rulekit.store.tables import Run, StepRow

_COPIED = ("project", "combination", "code", "status", "utilisation", "saved_at", "saved_by", "hash")
_SIGNED = ("made_by", "checked_by", "approved_by", "file", "engine", "previous", "ruleset")


def entry(run: Run) -> dict[str, Any]:
    """What a list shows. Of an edited run it shows nothing."""
    if not is_intact(run):
        return {"id": run.id, "intact": False, "status": "damaged"}
    governing = {"id": run.governing, "clause": run.clause, "equation": run.equation} if run.governing else None
    copied = {name: getattr(run, name) for name in _COPIED}
    return {"id": run.id, "intact": True, "name": run.member, **copied, "governing": governing}


def whole(record: Record, lang: str = "en") -> dict[str, Any]:
    run, details, rules = record.run, record.details, record.rules.by_key()
    quantities = [step for step in record.steps if ":" not in step.rule and step.status == "evaluated"]
    steps = [_quantity(step, rules[step.rule], lang) for step in quantities]
    return {
        "format": run.format,
        **entry(run),
        **{name: getattr(run, name) for name in _SIGNED},
        "title": in_language(json.loads(record.rules.ruleset.title), lang),
        "maturity": record.rules.ruleset.maturity,
        "inputs": record.inputs,
        "problems": [problem | {"message": in_language(problem["message"], lang)} for problem in details["problems"]],
        **{name: details[name] for name in ("missing", "may_need", "overrides", "unused")},
        "assumptions": [step["name"] for step in steps if step["origin"] == "default"],
        **{name: [in_language(text, lang) for text in details[name]] for name in ("notes", "not_checked")},
        "verifications": [
            _verification(step, rules[step.rule], lang) for step in record.steps if step.rule.startswith("verify:")
        ],
        "steps": steps,
        "catalogue_rows": [
            {
                "input": name,
                "name": row.name,
                "source": in_language(json.loads(row.source), lang),
                "cells": json.loads(row.cells),
            }
            for name, row in record.catalogue_rows.items()
        ],
        "packs": record.rules.digests,
    }


def _quantity(step: StepRow, rule: Mapping[str, Any], lang: str) -> dict[str, Any]:
    value: Any = json.loads(step.other) if step.other else step.number
    case = {} if step.branch is None else rule["cases"][step.branch]
    return {
        "name": step.rule,
        **(value if rule["kind"] == "list" else {"value": round(value or 0) if rule["kind"] == "integer" else value}),
        "unit": step.unit,
        "origin": step.origin,
        "symbol": rule["symbol"],
        "reason": in_language(case["reason"], lang) if "reason" in case and step.origin == "default" else "",
        **_source(step, rule, lang),
    }


def _verification(step: StepRow, rule: Mapping[str, Any], lang: str) -> dict[str, Any]:
    outcome = {"id": rule["name"], "status": step.status, "utilisation": step.number, "limit": rule["limit"]}
    return outcome | _source(step, rule, lang)


def _source(step: StepRow, rule: Mapping[str, Any], lang: str) -> dict[str, Any]:
    case = {} if step.branch is None else rule["cases"][step.branch]
    return {
        **{name: rule[name] for name in ("clause", "document", "pack")},
        "equation": step.equation,
        "description": in_language(rule["description"], lang),
        "formula": case.get("value") or "",
        "case": {"formula": case["when"] or "otherwise"} if case and len(rule["cases"]) > 1 else None,
    }
