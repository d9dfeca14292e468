"""Random ideals at the origin: points, curves and surfaces, with and without embedded parts."""

import re
from dataclasses import dataclass
from random import Random

from . import singular

COORDINATES = ["0", "0", "1", "-1", "2", "1/2", "-2/3", "i", "1-i"]
CHARACTERISTICS = [0, 0, 0, 0, 0, 2, 2, 3, 3, 32003]
# An algebraic number, the same number spelt another way, and its minimal polynomial in t.
ALGEBRAIC = {
    "sqrt(2)": ("sqrt(8)/2", "t^2-2"),
    "-sqrt(6)": ("-sqrt(2)*sqrt(3)", "t^2-6"),
    "(1+sqrt(5))/2": ("2/(sqrt(5)-1)", "t^2-t-1"),
    "2^(1/3)": ("4^(1/3)/2^(1/3)", "t^3-2"),
    "exp(2*pi*i/3)": ("(sqrt(-3)-1)/2", "t^2+t+1"),
    "sqrt(2+sqrt(3))": ("(sqrt(2)+sqrt(6))/2", "t^4-4*t^2+1"),
    "RootOf(_Z^3-_Z-1, 1.3)": ("Root[#1^3-#1-1&, 1]", "t^3-t-1"),
}


@dataclass
class Drawn:
    """An ideal centred at the origin, and the point that it is moved to for the program."""

    variables: list[str]
    generators: list[str]
    point: list[str]
    characteristic: int = 0
    # Whether a coordinate's minimal polynomial stands for the variable. That keeps every initial ideal.
    is_bent: bool = False

    def shift(self, x: str, coordinate: str) -> str:
        if coordinate in ALGEBRAIC:
            spelling, minimal = ALGEBRAIC[coordinate]
            return f"({minimal.replace('t', x)})" if self.is_bent else f"({x}-({spelling}))"
        return x if coordinate == "0" else f"({x}-({coordinate}))"

    def moved(self, text: str) -> str:
        """A centred polynomial in the coordinates in which the point is not the origin."""
        shifts = {x: self.shift(x, p) for x, p in zip(self.variables, self.point, strict=True)}
        return re.sub("[xyzw]", lambda name: shifts[name.group()], text)


def monomial(random: Random, variables: list[str], low: int, high: int) -> str:
    return "*".join(random.choices(variables, k=random.randint(low, high)))


def polynomial(random: Random, variables: list[str], low: int = 1, high: int = 4, terms: int = 3) -> str:
    """A sum of up to `terms` terms that vanishes at the origin."""
    count = random.randint(1, terms)
    return "".join(
        f"{random.choice([-3, -2, -1, 1, 2, 3]):+}*{monomial(random, variables, low, high)}"
        for _ in range(count)
    ).lstrip("+")


def polynomials(random: Random, variables: list[str], count: int, low: int, high: int, terms: int) -> str:
    return ",".join(polynomial(random, variables, low, high, terms) for _ in range(count))


def recipe(random: Random, variables: list[str]) -> str:
    """An expression in Singular's language for an ideal."""
    n = len(variables)

    def equations(count: int, high: int = 3) -> str:
        return f"ideal({polynomials(random, variables, count, 1, high, 2)})"

    powers = ",".join(f"{x}^{random.randint(1, 4)}" for x in variables)
    point = f"ideal({powers},{polynomials(random, variables, random.randint(1, 2), 2, 3, 2)})"
    curve, other = equations(max(1, n - 1)), equations(random.randint(1, max(1, n - 1)), 2)
    return random.choice(
        [
            point,
            f"ideal({polynomials(random, variables, n, 2, 4, 3)})",
            f"ideal({polynomials(random, variables, random.randint(1, n + 1), 2, 4, 2)})",
            f"ideal({polynomials(random, variables, random.randint(2, n + 2), 2, 5, 1)})",
            curve,
            f"intersect({curve},{point})",
            f"intersect({other},{point})",
            f"intersect({curve},{other})",
            f"{other}*{equations(n, 2)}",
        ]
    )


def ideal(random: Random, is_exact: bool) -> Drawn:
    characteristic = random.choice(CHARACTERISTICS) if is_exact else 0
    variables = list("xyzw"[: random.choice([1, 2, 2, 2, 3, 3, 3, 3, 4, 4])])
    changes = ""
    for _ in range(random.choice([0, 1, 1, 2]) if len(variables) > 1 else 0):
        changed = random.choice(variables)
        others = [x for x in variables if x != changed]
        changes += f"a = subst(a, {changed}, {changed}+({polynomial(random, others, 1, random.choice([1, 1, 2]), 2)}));"
    if random.random() < 0.3:
        changes += f"a[1] = a[1]*(1+({polynomial(random, variables, 1, 1, 1)}));"
    script = f"""ring r = {characteristic}, ({",".join(variables)}), dp; short = 0;
        ideal a = {recipe(random, variables)}; {changes}
        say("generators", "\\"" + string(a) + "\\"");"""
    point = random.choices(COORDINATES if random.random() < 0.6 else ["0"], k=len(variables))
    is_algebraic = not characteristic and random.random() < 0.5
    if characteristic:
        point = random.choices(["0", "0", "1", "-1", "5/7"], k=len(variables))
    elif is_algebraic:
        for position in random.choices(range(len(variables)), k=2):
            point[position] = random.choice(list(ALGEBRAIC))
    generators = singular.run(script)["generators"].split(",")
    return Drawn(variables, generators, point, characteristic, is_algebraic and random.random() < 0.5)
