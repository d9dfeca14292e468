"""For each task, a random request and what Singular says that its result must be."""

from dataclasses import dataclass, field
from random import Random
from typing import Any

from . import draw, singular

Json = dict[str, Any]

TASKS = (
    "hilbert dual eliminating colon sum intersection member embedded action apolar projection fiber".split()
)
OPERATIONS = {"colon": "quotient(a, b)", "sum": "a + b", "intersection": "intersect(a, b)"}
# Singular projects I + m^N for this N, far above the degrees that are asked for.
PROJECTION_DEPTH = 18
# Hilbert functions are compared this far, unless the regularity index is higher.
HILBERT_DEPTH = 6


@dataclass
class Case:
    task: str
    drawn: draw.Drawn
    order: str
    degree: int
    eliminate: list[str] = field(default_factory=list)
    other: str = "0"
    functional: str = "0"

    def request(self) -> Json:
        request: Json = {
            "task": self.task,
            "variables": ", ".join(self.drawn.variables),
            "ideal": self.drawn.moved(", ".join(self.drawn.generators)),
            "point": ", ".join(self.drawn.point),
            "characteristic": self.drawn.characteristic,
            "order": self.order,
            "degree": self.degree,
            "eliminate": ", ".join(self.eliminate),
        }
        if self.task in ("action", "apolar"):
            request["functional"] = self.functional
        if self.task in (*OPERATIONS, "member", "action"):
            request["with"] = self.drawn.moved(self.other)
        return request

    def ring(self) -> str:
        """The local order as a weight matrix over the named one, which keeps the variables in place."""
        variables = self.drawn.variables
        if not self.eliminate:
            return self.order
        rows = [[-int(x in self.eliminate) for x in variables]]
        rows += [[-int(x == last) for x in variables] for last in reversed(self.eliminate)]
        return "(" + "".join(f"a({','.join(map(str, row))})," for row in rows) + self.order + ")"


def case(random: Random, task: str, is_exact: bool) -> Case:
    drawn = draw.ideal(random, is_exact)
    # A functional is not carried along by a change of coordinates.
    drawn.is_bent &= task not in ("action", "apolar")
    variables = drawn.variables
    weights = ",".join(str(random.randint(1, 4)) for _ in variables)
    made = Case(
        task,
        drawn,
        random.choice(["ds", "ds", "Ds", "ls", f"ws({weights})", f"Ws({weights})"]),
        random.randint(0, 4),
    )
    if task in ("eliminating", "projection", "fiber") or (
        task in (*OPERATIONS, "hilbert") and random.random() < 0.25
    ):
        chosen = random.sample(variables, random.randint(1, max(1, len(variables) - 1)))
        made.eliminate = [x for x in variables if x in chosen]
    made.other = draw.polynomials(
        random, variables, random.randint(1, 2) if task in OPERATIONS else 1, 1, 3, 2
    )
    if task == "member" and random.random() < 0.7:
        multiples = [f"({f})*({draw.polynomial(random, variables, 1, 2)})" for f in drawn.generators[:2]]
        made.other = "+".join(multiples + [draw.monomial(random, variables, 3, 7)] * random.randint(0, 1))
    made.functional = draw.polynomial(random, variables, 1, 5, 4)
    return made


def hilbert_script(name: str, top: int) -> str:
    """Says the Hilbert function by counting, and the second Hilbert series. Needs the ring `global`."""
    return f"""setring graded; ideal m{name} = corners(imap(global, {name}));
        setring global; ideal m{name} = std(imap(graded, m{name}));
        say("{name}_levels", levels(m{name}, maxideal(1), {top}));
        say("{name}_dimension", dim(m{name})); say("{name}_series", "[" + string(hilb(m{name}, 2)) + "]");"""


def space_script(made: Case, name: str) -> str:
    """Says the dual space of an ideal of the ring `global`, or that it is infinite."""
    by = f"ideal({','.join(made.eliminate or made.drawn.variables)})"
    return f"""setring graded; ideal s = imap(global, {name});
        if (dim(std(s + {by})) > 0) {{ say("error", "\\"infinite_dimensional\\""); quit; }}
        say("dimensions", levels(s, {by}, {made.degree}));
        int size_of = vdim(std(s + {by}^{made.degree + 1}));
        int depth = 1; while (vdim(std(s + {by}^{made.degree + 1} + maxideal(depth))) < size_of) {{ depth++; }}
        setring local; ideal s = imap(global, {name}) + {by}^{made.degree + 1} + maxideal(depth);
        say("initial_support", vectors(kbase(std(s))));
        say("basis_is_dual", kills(imap(global, basis), s));"""


def corners_script(name: str) -> str:
    return f"""setring local; ideal c = corners(imap(global, {name})); say("corners", vectors(c));
        setring graded; say("standard_basis_is_inside", within(imap(global, standard), imap(global, {name})));
        setring global; ideal c = std(imap(local, c));
        say("socle_corners", vectors(reduce(std(quotient(c, maxideal(1))), c)));"""


def fiber_script(made: Case) -> str:
    rest = [x for x in made.drawn.variables if x not in made.eliminate]
    return f"""ring fiber = ({",".join([str(made.drawn.characteristic), *rest])}), ({",".join(made.eliminate)}), ds;
        ideal a = {",".join(made.drawn.generators)};
        say("fiber_corners", vectors(corners(a))); say("dimensions", levels(a, maxideal(1), {made.degree}));"""


def task_script(made: Case, result: Json) -> str:
    top = max(HILBERT_DEPTH, result.get("regularity", 0) + 1)
    eliminated = "*".join(made.eliminate)
    scripts = {
        "hilbert": hilbert_script("a", top) + corners_script("a"),
        "dual": space_script(made, "a"),
        "eliminating": space_script(made, "a"),
        "member": """setring graded; ideal a = imap(global, a); ideal b = imap(global, b); say("member", within(b, a));
            ideal q = imap(global, shown);
            if (!within(b, a)) { say("functional_shows_it", kills(q, a) && jet(contract(b, q)[1, 1], 0) != 0); }""",
        "embedded": f"""LIB "elim.lib"; ideal s = sat(a, maxideal(1))[1]; {hilbert_script("a", top)} {hilbert_script("s", max(top, len(result.get("saturated_hilbert_function", []))))}
            module part = modulo(s, a); say("torsion", vdim(std(part)));
            if (size(witness) > 0) {{ setring graded; ideal a = imap(global, a); ideal f = imap(global, witness);
              say("witness_is_one", !within(f, a) && within(f * maxideal(1), a)); }}""",
        "action": """say("action_is_right", contract(b, q)[1, 1] == shown[1]); say("in_dual", kills(q, a));""",
        "apolar": """ideal all = q; ideal layer = q;
            while (size(layer) > 0) { layer = simplify(ideal(contract(maxideal(1), layer)), 2 + 4); all = all, layer; }
            say("multiplicity", size(std(module(coeffs(all, kbase(std(maxideal(6))))))));
            say("standard_basis_is_apolar", kills(q, standard));""",
        "projection": f"""ideal image = eliminate(a + maxideal({PROJECTION_DEPTH}), {eliminated}) + ideal({",".join(made.eliminate)});
            say("dimensions", levels(image, maxideal(1), {made.degree})); say("basis_is_dual", kills(basis, image));""",
        "fiber": fiber_script(made),
    }
    if made.task in OPERATIONS:
        return f"ideal n = {OPERATIONS[made.task]};" + corners_script("n") + space_script(made, "n")
    return scripts[made.task]


def script(made: Case, result: Json) -> str:
    """Says the true values, and whether the exact polynomials and functionals in a result are what they claim."""
    variables = made.drawn.variables
    exact = result.get("arithmetic") == "exact" and not made.drawn.is_bent

    def listed(polynomials: list[list[Json]]) -> str:
        return ",".join(singular.polynomial(terms, variables) for terms in polynomials if exact) or "0"

    ring = f"{made.drawn.characteristic}, ({','.join(variables)})"
    return f"""ring local = {ring}, {made.ring()}; ring graded = {ring}, ds; ring global = {ring}, dp;
        ideal a = {",".join(made.drawn.generators)}; ideal b = {made.other}; ideal q = {made.functional};
        ideal basis = {listed(result.get("basis", []))}; ideal standard = {listed(result.get("standard_basis", []))};
        ideal shown = {listed([result.get("functional", [])])}; ideal witness = {listed([result.get("witness", [])])};
        {task_script(made, result)}"""
