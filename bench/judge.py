"""The comparison of an answer with the right one."""

import json
from collections import Counter
from typing import Any, Literal

from .cases import Case, Json

# Relative to a functional's largest coefficient. A wrong basis is off by far more.
BASIS_TOLERANCE = 1e-8

Outcome = Literal["right", "wrong", "undecided", "refused", "time-out", "crashed"]


def coefficients(basis: list[list[Json]]) -> dict[str, dict[str, complex]]:
    """Each functional under its initial term."""
    return {
        str(terms[0]["exponents"]): {str(term["exponents"]): complex(*term["coefficient"]) for term in terms}
        for terms in basis
    }


def is_near(found: dict[str, complex], expected: dict[str, complex]) -> bool:
    allowed = BASIS_TOLERANCE * max(map(abs, expected.values()))
    return all(abs(found.get(key, 0) - expected.get(key, 0)) <= allowed for key in found | expected)


def invariants(rows: list[Json]) -> list[list[int]]:
    """The dimension and the multiplicity at each row of points that has an answer."""
    results = [row["report"]["result"] for row in rows if "result" in row["report"]]
    return [[result.get("dimension"), result.get("multiplicity")] for result in results]


def view(field: str, result: Json) -> Any:
    """The part of a result that a case's field is compared with."""
    items = result.get(field, [])
    match field:
        case "points":
            return invariants(items)
        case "groups":
            return invariants([result["points"][group["rows"][0]] for group in items])
        case "components":
            keys = ("dimension", "degree", "multiplicity", "embedded")
            return [{key: component[key] for key in keys} for component in items]
        case "special_points":
            return dict(Counter(point["kind"] for point in items))
    return result.get(field)


def counted(items: list[Any]) -> Counter[str]:
    return Counter(json.dumps(item, sort_keys=True) for item in items)


def agrees(field: str, found: Any, expected: Any) -> bool:
    if found is None:
        return False
    if field == "basis":
        ours, theirs = coefficients(found), coefficients(expected)
        return ours.keys() == theirs.keys() and all(is_near(ours[lead], theirs[lead]) for lead in ours)
    if field in ("corners", "initial_support", "groups", "components"):
        return counted(found) == counted(expected)
    return bool(found == expected)


def judge(report: Json, case: Case) -> tuple[Outcome, str]:
    """The outcome, and the reason for any but `right`."""
    if report["status"] != "ok":
        if report["code"] == case.expect.get("error") or (case.may_refuse and report["status"] == "error"):
            return "right", ""
        return "undecided" if report["status"] == "undecided" else "refused", report["code"]
    for field, expected in case.expect.items():
        if not agrees(field, found := view(field, report["result"]), expected):
            return "wrong", f"{field} is {found}, not {expected}"[:200]
    return "right", ""
