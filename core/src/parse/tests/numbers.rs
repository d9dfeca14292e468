//! The values of numerals and constants, and the errors that come with them.

use super::{at, read};
use crate::number::Provenance::{Constant, Exact, LongDecimal, ShortDecimal};
use crate::number::{Measured, RingElement};

fn number(text: &str) -> Measured {
    read(&at("x", text)).unwrap_or_else(|failure| panic!("{text}: {failure}")).entries[0].coordinates[0]
        .clone()
}

#[test]
fn a_decimal_is_off_by_half_its_last_digit() {
    let cases = [
        ("12", "12", Exact, 0.0),
        ("0.5", "1/2", ShortDecimal, 0.05),
        ("0.00012345", "2469/20000000", ShortDecimal, 5e-9),
        ("1.00000", "1", LongDecimal, 5e-6),
        ("-1.234567e3", "-1234567/1000", LongDecimal, 5e-4),
        ("1.5`20*^-30", "3/2000000000000000000000000000000", ShortDecimal, 5e-32),
        ("0.000000", "0", LongDecimal, 5e-7),
        ("0.000E+00", "0", ShortDecimal, 1e-16),
        ("0.00000000000000E+00", "0", LongDecimal, 1e-16),
    ];
    for (text, value, provenance, loose_error) in cases {
        let found = number(text);
        assert_eq!((found.value.to_string().as_str(), found.provenance), (value, provenance), "{text}");
        assert!((found.loose_error - loose_error).abs() <= 1e-12 * loose_error, "{text}: {found:?}");
        assert_eq!(found.error, if provenance == LongDecimal { found.loose_error } else { 0.0 }, "{text}");
    }
}

#[test]
fn rational_roots_are_exact() {
    let cases = [
        ("sqrt(4)", "2"),
        ("sqrt(-1)", "i"),
        ("√(9/4)", "3/2"),
        ("sqrt(-3-4i)", "1-2*i"),
        ("8^(-2/3)", "1/4"),
        ("exp(0)", "1"),
        ("10^-3", "1/1000"),
    ];
    for (text, value) in cases {
        let found = number(text);
        assert_eq!((found.value.to_string().as_str(), found.provenance), (value, Exact), "{text}");
    }
}

/// The digits are Macaulay2's, at 300 bits.
#[test]
fn constants_lie_within_their_error() {
    let cases = [
        ("pi", "3.141592653589793238462643383279502884197169399375105821"),
        ("e", "2.718281828459045235360287471352662497757247093699959575"),
        ("sqrt(2)", "1.4142135623730950488016887242096980785696718753769480732"),
        ("2^(1/3)", "1.2599210498948731647672106072782283505702514647015079801"),
        ("log(10)", "2.302585092994045684017991454684364207601101488628772976"),
        ("cos(1)", ".54030230586813971740093660744297660373231042061792222767"),
        ("tan(100)", "-.58721391515692907667780963564458789425876598687291954413"),
        ("exp(-100)", "3.7200759760208359629596958038631183373588922923767819671e-44"),
        ("exp(2*pi*i/3)", "-1/2 + .86602540378443864676372317075293618347140262690519031403*i"),
        ("(-1)^(1/3)", "1/2 + .86602540378443864676372317075293618347140262690519031403*i"),
        ("e^{-i\\pi/3}", "1/2 - .86602540378443864676372317075293618347140262690519031403*i"),
        (
            "sqrt(-1-i)",
            ".45508986056222734130435775782246856962019037848315009259 - 1.0986841134678099660398011952406783785443931209271577437*i",
        ),
    ];
    for (text, digits) in cases {
        let (mut difference, found) = (number(digits).value.negated(), number(text));
        difference.add(&found.value);
        assert_eq!(found.provenance, Constant, "{text}");
        assert!(difference.to_complex().norm() <= found.error, "{text}");
        assert!(found.error <= 1e-40 * found.value.to_complex().norm(), "{text}");
    }
}
