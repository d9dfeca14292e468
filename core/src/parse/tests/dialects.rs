//! Ideals, system by system. The texts from Macaulay2 1.21 and Singular 4.3.1 are what those programs print.

use super::{all_read_as, each_reads_as};

const PLANE: &str = "x y: x^2*y - 1/2*y^3, x^3 + 2*x*y^2";
const INDEXED: &str = "x_1 x_2: x_1^2 - x_2, x_1*x_2";

#[test]
fn plain_and_unicode() {
    all_read_as(
        PLANE,
        &[
            "x^2*y - y^3/2, x^3 + 2*x*y^2",
            "x^2y - 1/2y^3; x^3 + 2xy^2;",
            "x^2 y - 0.5 y^3\rx^3 + 2 x y^2\r",
            "⟨x²y − ½y³, x³ + 2·xy²⟩",
            "𝑥²𝑦 – ½𝑦³,\u{a0}𝑥³ + 2𝑥𝑦²",
            "I = (x^2y - y^3/2, x^3 + 2xy^2) ⊂ ℂ[x, y].",
            "x^2y = y^3/2 and x^3 = -2xy^2",
            "f = x^2y - y^3/2\ng = x^3 + 2xy^2",
            "f(x, y) = x^2y - y^3/2, g(x, y) = x^3 + 2xy^2\nf(x, y) = 0, g(x, y) = 0",
            "f1: x^2y - y^3/2 = 0\nf2: x^3 + 2xy^2 = 0",
            "(1) x^2y - y^3/2\n(2) x^3 + 2xy^2",
            "Two curves, from a paper (2016)\n=====\n\nx^2y - y^3/2\nx^3 + 2xy^2",
            "\"x^2*y - y^3/2\",\"x^3 + 2*x*y^2\"",
            "```\nx.^2.*y - y.^3/2\nx.^3 + 2*x.*y.^2\n```",
            "V(x^2y - y^3/2, x^3 + 2xy^2)",
        ],
    );
    all_read_as(INDEXED, &["x₁² − x₂, x₁x₂", "x_1^2 - x_2, x_1x_2"]);
}

#[test]
fn latex() {
    all_read_as(
        PLANE,
        &[
            r"\[ \langle x^2y - \frac12 y^3,\ x^3 + 2xy^2 \rangle \subset \mathbb{C}[x,y] \]",
            r"$\texttt{ideal}{}\left(x^{2}y-\frac{1}{2}y^{3},\,x^{3}+2\,x\,y^{2}\right)$",
            "\\begin{align*}\nf_1 &= x^2 y - \\tfrac{y^3}{2} \\\\\nf_2 &= x^3 \\\\\n &\\quad + 2 x y^2.\n\\end{align*}",
            r"\left\{ \begin{array}{rcl} x^2y & = & \frac{1}{2}y^3 \\ x^3 + 2xy^2 & = & 0 \end{array} \right.",
            r"\begin{cases} x^2y - y^3/2 = 0, \\[2pt] x^3 + 2xy^2 = 0 \end{cases}",
            r"F = \begin{pmatrix} x^2y - y^3/2 \\ x^3 + 2xy^2 \end{pmatrix}",
            r"\{ f = x^2y - y^3/2, \quad g = x^3 + 2xy^2 \}",
            r"$x^2y - y^3/2$ and $x^3 + 2 \cdot x \times y^2$ % the second",
        ],
    );
    all_read_as(INDEXED, &[r"\left< x^2_1 - x_{2}, x_{1} x_{2} \right>"]);
    each_reads_as(&[
        (r"\alpha^2\beta_{1,2} - \sqrt[3]{8}\,\mathrm{i}", "alpha beta_1_2: alpha^2*beta_1_2 - 2*i"),
        (r"R = \mathbb{C}[x,y,z], I = \langle x^2 \rangle", "x y z: x^2"),
        (r"\langle x \rangle \cap \langle x, y \rangle^{2}", "x y: <x> ∩ <x^2, x*y, y^2>"),
    ]);
}

#[test]
fn macaulay2() {
    all_read_as(
        PLANE,
        &[
            "ideal(x^2*y-(1/2)*y^3,x^3+2*x*y^2)",
            "ideal matrix {{x^2*y-(1/2)*y^3, x^3+2*x*y^2}}",
            "needsPackage \"NoetherianOperators\"\nkk = QQ\nR = kk[x,y,MonomialOrder=>{Weights=>{-1,-1}},Global=>false];\n\
         f = x^2*y-1/2*y^3--first\n-* second *-\nI = ideal f + ideal(x^3+2*x*y^2)\nd = dim I",
            "i1 : R = QQ[x,y]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : I = ideal(x^2*y-1/2*y^3,\n     x^3+2*x*y^2)\n\n\
         \x20            2    1 3   3       2\no2 = ideal (x y - -y , x  + 2x*y )\n                  2\n\no2 : Ideal of R\n\ni3 : ",
            "i3 : toString I\n\no3 = ideal(x^2*y-(1/2)*y^3,x^3+2*x*y^2)",
            "i4 : gens I\n\no4 = | x2y-1/2y3 x3+2xy2 |\n\n             1       2\no4 : Matrix R  <--- R",
            "ideal\"x2y-1/2y3,x3+2xy2\"",
        ],
    );
    each_reads_as(&[
        ("CC_53[x_(1,1)..x_(1,2),a..c]\nideal(x_(1,2)*b+ii)", "x_1_1 x_1_2 a b c: x_1_2*b + i"),
        ("R = QQ[y,x]; intersect(ideal x, (ideal(x,y))^2)", "y x: <x> ∩ <x^2, y*x, y^2>"),
        ("R = QQ[x,y]; I = ideal(x); J = ideal(x,y); I*J", "x y: x^2, x*y"),
    ]);
}

#[test]
fn singular() {
    all_read_as(
        PLANE,
        &[
            "LIB \"primdec.lib\";\nring r = 0,(x,y),dp;\nshort=0;\nideal i = x2y-1/2y3,\n  x3+2xy2;\nvdim(std(i));",
            "> ring r=QQ,(x,y),ds;\n> ideal i=x2y-1/2y3,\n. x3+2xy2;\n> i;\ni[1]=x2y-1/2y3\ni[2]=x3+2xy2\n>",
            "_[1]=x2y-1/2y3\n_[2]=x3+2xy2",
            "x2y-1/2y3,\nx3+2xy2",
            "ring r=QQ[x,y]; /* two */ poly f=x2y-1/2y3; poly g=x3+2xy2; ideal I=f,g;",
        ],
    );
    all_read_as(INDEXED, &["ring r=0,x(1..2),dp; ideal i=x(1)^2-x(2),x(1)*x(2);"]);
    each_reads_as(&[
        (
            "ring r=0,(x,y),ds; ideal i=xy^2,2x^2,2x2y^2,1/2x^2,3/2^2*x,-2x^2,2*x^2,x2/3;",
            "x y: x^2*y^2, 4*x^2, 4*x^4*y^2, 1/4*x^2, 9/4*x, -4*x^2, 2*x^2, 1/3*x^2",
        ),
        (
            "ring s=(complex,20,j),(x(1..2)(1..1)),dp; poly f=(1.5+j*2)*x(2)(1);",
            "x_1_1 x_2_1: (3/2+2*i)*x_2_1",
        ),
        ("ring r=0,(x,y),ds; ideal i=intersect(ideal(x),maxideal(2));", "x y: <x> ∩ <x^2, x*y, y^2>"),
    ]);
}

#[test]
fn sage_and_sympy() {
    all_read_as(
        PLANE,
        &[
            "sage: R.<x,y> = PolynomialRing(QQ, 2, order='negdegrevlex')\nsage: I = R.ideal(x^2*y - 1/2*y^3,\n....: x^3 + 2*x*y^2)\nsage: I.dimension()\n0",
            "Ideal (x^2*y - 1/2*y^3, x^3 + 2*x*y^2) of Multivariate Polynomial Ring in x, y over Rational Field",
            "R = PolynomialRing(QQ, 'x,y')\nx, y = R.gens()\nI = Ideal([x^2*y - y^3/2, x^3 + 2*x*y^2])",
            "var('x y')\neqs = [x^2*y == y^3/2, x^3 + 2*x*y^2 == 0]",
            "import sympy as sp\nx, y = sp.symbols('x y', real=True)\nf = x**2*y - sp.Rational(1, 2)*y**3  # first\ng = x**3 + 2*x*y**2\nsp.groebner([f, g], x, y, order='lex')",
            ">>> from sympy import *\n>>> [Eq(x**2*y, S(1)/2*y**3), Poly(x**3 + 2*x*y**2, x, y, domain='ZZ')]",
            "Out[3]: Matrix([[x**2*y - y**3/2], [x**3 + 2*x*y**2]])",
        ],
    );
    each_reads_as(&[
        ("R = QQ['x,y']; R.inject_variables(); (x^2, y)*R + R*[x*y]", "x y: x^2, y, x*y"),
        ("x1, x2, x3 = symbols('x1:4')\n[x1*x3]", "x1 x2 x3: x1*x3"),
        ("R = PolynomialRing(QQ, 3, 'x'); R.ideal(x0*x2)", "x0 x1 x2: x0*x2"),
        ("R.<x,y> = QQ[]; I = R.ideal(x); I.intersection(R.ideal(y))", "x y: <x> ∩ <y>"),
    ]);
}

#[test]
fn mathematica_and_maple() {
    all_read_as(
        PLANE,
        &[
            "In[1]:= eqs = {x^2 y - y^3/2 == 0, (* second *)\n  x^3 + 2 x y^2 == 0};",
            "Out[7]= {x^2 y - 0.5` y^3, x^3 + 2.`20.*^0 x y^2}",
            "NSolve[x^2 y == y^3/2 && x^3 + 2 x y^2 == 0, {x, y}]",
            "f[x_, y_] := x^2 y - y^3/2\n{f[x, y], x^3 + 2 x y^2} == {0, 0}",
            "> with(PolynomialIdeals):\n> J := <x^2*y - y^3/2,\n>   x^3 + 2*x*y^2>;\n          J := <...>",
            "restart; f := x^2*y - y^3/2: g := x^3 + 2*x*y^2: sys := {f = 0, g = 0};",
            "F := x^2*y - y^3/2, x^3 + 2*x*y^2;",
        ],
    );
    all_read_as(INDEXED, &["{Subscript[x, 1]^2 - x[2], x[[1]] x[2]}"]);
    each_reads_as(&[(r"\[Alpha]^2 + Sqrt[-4] \[Beta] E^0", "Alpha Beta: Alpha^2 + 2*i*Beta")]);
}

#[test]
fn julia() {
    all_read_as(
        PLANE,
        &[
            "using HomotopyContinuation\n@var x y\nF = System([x^2*y - 1//2*y^3, x^3 + 2x*y^2])\nresult = solve(F)",
            "julia> @polyvar y x;\n\njulia> F = System([x^2*y - 0.5y^3; x^3 + 2x*y^2]; variables = [x, y])\nSystem of length 2",
            "System of length 2\n 2 variables: x, y\n\n x^2*y - (1/2)*y^3\n 2*x*y^2 + x^3",
            "2-element Vector{Expression}:\n -0.5*y^3 + x^2*y\n x^3 + 2*x*y^2",
            "R, (x, y) = polynomial_ring(QQ, [:x, :y])\nI = ideal(R, [x^2*y - 1//2*y^3\n  x^3 + 2*x*y^2])",
        ],
    );
    all_read_as(INDEXED, &["@var x[1:2]\nSystem([x[1]^2 - x₂, x[1]x[2]], variables = x)"]);
    each_reads_as(&[("x - 1/2im", "x: x + 1/2*i")]);
}

#[test]
fn bertini_and_phcpack() {
    all_read_as(
        PLANE,
        &[
            "% a system\nCONFIG\n TrackType: 1;\nEND;\nINPUT\n variable_group x;\n variable_group y;\n function f, g;\n constant c;\n c = 0.5;\n\
         \x20s = x^2;\n g = s*x\n   + 2*x*y^2;\n f = s*y - c*y^3;\nEND;",
            "2 2\n x**2*y\n - 5.00000000000000E-01*y**3;\n x^3 + 2*x*y^2;\n\nTITLE : two curves; by hand\n\nTHE SOLUTIONS :\n1 2",
        ],
    );
    each_reads_as(&[("2\n xy + (1.0 + 2.0*i)*x;\n x2;", "x x2 xy: (1+2*i)*x + xy, x2")]);
}

#[test]
fn arithmetic_of_ideals() {
    each_reads_as(&[
        ("(x, y)^2 + (z)", "x y z: x^2, x*y, y^2, z"),
        ("z*(x, y)", "x y z: x*z, y*z"),
        ("(x) + (y)", "x y: x + y"),
        ("((x) ∩ (y)) * <x, y> + <z>", "x y z: <<<x> ∩ <y>> * <x, y>> + <z>"),
        ("(x - 2y + 1)^3", "x y: x^3 - 6*x^2*y + 3*x^2 + 12*x*y^2 - 12*x*y + 3*x - 8*y^3 + 12*y^2 - 6*y + 1"),
        ("x = y = 0", "x y: x - y, y"),
    ]);
}
