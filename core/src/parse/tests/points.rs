//! Points and lists of points, as people and solvers write them.

use super::{at, check, points_text};

#[track_caller]
fn all_read_as(ideal: &str, expected: &str, texts: &[&str]) {
    check(texts.iter().map(|text| (at(ideal, text), expected)), points_text);
}

#[test]
fn one_point() {
    all_read_as(
        "x*y",
        "1/2+i, -2",
        &[
            "0.5+i, -2",
            "(1/2 + i; -2)",
            "0.5+i -2",
            "0.5+1i\t-2",
            "0.5 + i\n-2",
            "P = (½ + i, −2).",
            "(0,5+i; -2)",
            "0,5+i  -2,0",
            "y = -2, x = 1/2 + i",
            "x = 0.5 + 1 i\ny = -2",
            "(y, x) = (-2, 1/2+i)",
            "y,x\n-2,0.5+i",
            r"$\left(\frac{1}{2} + \mathrm{i}, -2\right)$",
            r"\begin{pmatrix} 0.5 + i \\ -2 \end{pmatrix}",
            "point { {toCC(.5p53,.1p53e1),toCC(-.2p53e1,.0p53)} }",
            "{x => .5+ii, y => -2}",
            "| .5+ii -2 |",
            "{'x': (0.5+1j), 'y': -2}",
            "array([ 0.5+1.j, -2. +0.j], dtype=complex128)",
            "[ 0.5+1.j -2. +0.j]",
            "[np.complex128(0.5+1j), np.float64(-2.0)]",
            "[{y: -2, x: 1/2 + I}]",
            "[[x == 1/2 + I, y == -2]]",
            "Out[2]= {{x -> 0.5 + 1. I, y -> -2.}}",
            "{Complex[0.5, 1], -2}",
            "{x = .5+1.*I, y = -2.}",
            "2-element Vector{ComplexF64}:\n  0.5 + 1.0im\n -2.0 - 0.0im",
            "Complex{Float64}[0.5 + 1.0im, -2.0 + 0.0im]",
            "[y, x] => [-2, 1//2 + im]",
            "Dict(x => 0.5 + im, y => -2)",
            "[0.5+1i; -2]",
            "PathResult:\n • return_code → :success\n • solution → ComplexF64[0.5 + 1.0im, -2.0 + 0.0im]\n • accuracy → 1.0e-16",
            "5.0e-01 1.0e+00\n-2.0e+00 0.0e+00",
            "y : -2.0D+00 0.0D+00\nx : 5.0D-01 1.0D+00",
            "[1]:\n   (0.5+i)\n[2]:\n   -2",
        ],
    );
    all_read_as("x*y*z", "1, 1, -2", &["x = y = 1, z = -2", "1 0\n1 0\n-2 0", "[[1], [1], [-2]]"]);
    all_read_as("x", "1-2*i", &["1 -2i", "1 - 2 I", "(1-2j,)"]);
}

#[test]
fn lists_of_points() {
    all_read_as(
        "x*y",
        "-i, 1/2; i, 1/2",
        &[
            "(-i, 1/2), (i, 1/2)",
            "-i, 0.5\ni, 0.5",
            "-i 0.5\ni 0.5",
            "[-i 0.5; i 0.5]",
            "Solutions\nx;y\n-i;0,5\ni;0,5",
            "i18 : s = solveSystem {x^2+1,y-.5}\n\no18 = {{-ii, .5}, {ii, .5}}\n\no18 : List",
            "{new Point from {Coordinates => {-ii, .5}, cache => CacheTable{...5...}}, new Point from {Coordinates => {ii, .5}, cache => CacheTable{...5...}}}",
            "[1]:\n   [1]:\n-i\n   [2]:\n0.5\n[2]:\n   [1]:\ni\n   [2]:\n0.5\n\n// 'solve' created a ring",
            "[1]:\n   [1]:\n      [1]:\n         [1]:\n-i\n         [2]:\n0.5\n      [2]:\n         [1]:\ni\n         [2]:\n0.5\n   [2]:\n      2",
            "{{x -> -I, y -> 1/2}, {x -> I, y -> 1/2}}",
            "{x = -I, y = 1/2}, {x = I, y = 1/2}",
            ">>> solve(F)\n[(-I, 1/2), (I, 1/2)]",
            "julia> solutions(result)\n2-element Vector{Vector{ComplexF64}}:\n [0.0 - 1.0im, 0.5 + 0.0im]\n [0.0 + 1.0im, 0.5 + 0.0im]",
        ],
    );
    all_read_as(
        "x*y",
        "1, 2; 3, 4",
        &[
            "1,2\n3,4",
            "1 2\n3 4",
            "(1,2);(3,4)",
            "x,y,\n1,2,\n3,4,",
            "Solutions,\n,\nx,y\n1,2\n,\n3,4",
            "(1,2) (3,4)",
            "(1, 2)^T, (3, 4)^T",
            "1 0\n2 0\n\n3 0\n4 0",
            "[[1 2]\n [3 4]]",
        ],
    );
    all_read_as("x", "1; -1", &["1\n-1", "{{x -> 1}, {x -> -1}}", "[[1], [-1]]"]);
}

#[test]
fn solvers_files() {
    let (first, second) = ("0.0e+00 -1.0e+00\n5.0e-01 0.0e+00\n", "0.0e+00 1.0e+00\n5.0e-01 0.0e+00\n");
    let main_data = |number, coordinates| {
        format!(
            "-------------------------\nSolution {number} (path number {number})\nEstimated condition number: 1.5e+01\nCycle number: 1\n{coordinates}Paths with the same endpoint, to the prescribed tolerance:  3  4\nMultiplicity: 1\n"
        )
    };
    let phcpack = |sign| {
        format!(
            "solution 1 :    start residual :  0.000E+00   #iterations : 1   success\nt :  1.00000000000000E+00   0.00000000000000E+00\nm : 1\nthe solution for t :\n y :  5.00000000000000E-01   0.00000000000000E+00\n x :  0.00000000000000E+00  {sign}1.00000000000000E+00\n== err :  1.309E-16 = rco :  1.998E-01 = res :  4.441E-16 = complex regular ==\n"
        )
    };
    all_read_as(
        "x*y",
        "-i, 1/2; i, 1/2",
        &[
            &format!("2                    \n\n{first}\n{second}\n"),
            &format!("2\n\n{first}\n{second}").replace("0\n", "0;\r\n"),
            &format!("2\n\n0\n{first}\n3\n{second}\n"),
            &format!("{first}\n{second}"),
            &format!(
                "Number of variables: 2\nVariables:  x y\nRank: 2\n{}{}",
                main_data(0, first),
                main_data(1, second)
            ),
            &format!(
                "2\n x^2+1;\n y-0.5;\n\nSTART SOLUTIONS :\n1 2\n{}\nTHE SOLUTIONS :\n1 2\n=======\n{}\nTHE SOLUTIONS :\n1 2\n{}",
                phcpack(" "),
                phcpack("-"),
                phcpack(" ")
            ),
        ],
    );
    all_read_as("x*y", "1/2, -i", &[&format!("Variables:  y x\n{}", main_data(0, first))]);
}
