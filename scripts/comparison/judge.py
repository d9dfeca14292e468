"""Where a report differs from what Singular said."""

from itertools import pairwise

from .tasks import Case, Json

UNORDERED = {"corners", "initial_support", "socle_corners"}
# What Singular says of the exact terms in a report. A numeric report has none, and bent coordinates change them.
CLAIMS = {
    "basis_is_dual",
    "standard_basis_is_inside",
    "standard_basis_is_apolar",
    "functional_shows_it",
    "witness_is_one",
    "action_is_right",
}


def differences(levels: list[int]) -> list[int]:
    return [high - low for low, high in pairwise([0, *levels])]


def expected(made: Case, said: Json, result: Json) -> Json:
    """The fields that the result must have."""
    fields = {key: said[key] for key in (*UNORDERED, "dimensions", "multiplicity") if key in said}
    fields |= {key: bool(said[key]) for key in ("member", "in_dual") if key in said}
    if "a_series" in said:
        # Singular ends the second Hilbert series with a zero that is no coefficient.
        numerator, dimension = said["a_series"][:-1], said["a_dimension"]
        regularity = max(0, len(numerator) - dimension)
        fields |= {
            "dimension": dimension,
            "multiplicity": sum(numerator),
            "regularity": regularity,
            "hilbert_series": {"numerator": numerator, "power": dimension},
            "hilbert_function": differences(said["a_levels"])[: regularity + 1],
        }
    if "torsion" in said:
        length = said["torsion"] if fields["dimension"] > 0 else 0
        fields |= {"embedded": length > 0, "length": length}
        if length > 0:
            shown = len(result.get("saturated_hilbert_function", [0]))
            fields["saturated_hilbert_function"] = differences(said["s_levels"])[:shown]
    if "fiber_corners" in said:
        places = [made.eliminate.index(x) if x in made.eliminate else None for x in made.drawn.variables]
        fields["corners"] = [
            [0 if place is None else corner[place] for place in places] for corner in said["fiber_corners"]
        ]
    if result.get("complete") is False:
        del fields["dimensions"]
    return fields


def is_monic_and_reduced(basis: list[list[Json]]) -> bool:
    initials = {tuple(q[0]["exponents"]) for q in basis}
    tails = {tuple(term["exponents"]) for q in basis for term in q[1:]}
    return all(q[0]["coefficient"] == [1, 0] for q in basis) and not initials & tails


def disagreements(made: Case, said: Json, report: Json) -> list[str]:
    if "error" in said or report["status"] != "ok":
        code = report.get("code")
        return (
            []
            if code == said.get("error")
            else [f"the code is {code}, not {said.get('error')}: {report.get('message')}"]
        )
    result = report["result"]
    has_claims = result["arithmetic"] == "exact" and not made.drawn.is_bent
    found = [f"{claim} fails" for claim in CLAIMS if has_claims and said.get(claim) == 0]
    for key, value in expected(made, said, result).items():
        ours = result.get(key)
        if ours is None or (sorted(ours) != sorted(value) if key in UNORDERED else ours != value):
            found.append(f"{key} is {ours}, not {value}")
    if not is_monic_and_reduced(result.get("basis", [])):
        found.append("the basis is not monic and reduced")
    if (
        "standard_basis" in result
        and [f[0]["exponents"] for f in result["standard_basis"]] != result["corners"]
    ):
        found.append("the standard basis is not led by the corners")
    return found
