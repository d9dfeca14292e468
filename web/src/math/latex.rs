//! Formulas in LaTeX. Only letters, digits and known symbols pass, so no name can become a command.

use super::Math;

#[rustfmt::skip]
const COMMANDS: &[(char, &str)] = &[
    ('∂', "partial"), ('∞', "infty"), ('·', "cdot"), ('×', "times"), ('…', "ldots"), ('ℓ', "ell"),
    ('⟨', "langle"), ('⟩', "rangle"), ('∩', "cap"), ('≈', "approx"), ('_', "_"), ('\u{2009}', ","),
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"), ('ζ', "zeta"),
    ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"),
    ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"), ('υ', "upsilon"), ('φ', "varphi"),
    ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"),
];

fn symbol(character: char) -> String {
    match COMMANDS.iter().find(|(listed, _)| *listed == character) {
        Some((_, command)) => format!("\\{command} "),
        None if character == '−' => "-".to_owned(),
        None if character.is_ascii_alphanumeric() || "+-=()[],./:<> ".contains(character) => character.into(),
        None => format!("\\mathrm{{U{:04X}}}", u32::from(character)),
    }
}

fn symbols(text: &str) -> String {
    text.chars().map(symbol).collect()
}

impl Math {
    pub fn to_latex(&self) -> String {
        match self {
            Self::Name(name) if name.chars().count() > 1 => format!("\\mathrm{{{}}}", symbols(name)),
            Self::Name(text) | Self::Number(text) | Self::Text(text) => symbols(text),
            Self::Operator(operator) => symbol(*operator),
            Self::Row(items) => items.iter().map(Self::to_latex).collect(),
            Self::Scripts { base, below, above } => {
                let script = |mark: char, script: &Option<Box<Self>>| {
                    script
                        .as_ref()
                        .map(|script| format!("{mark}{{{}}}", script.to_latex()))
                        .unwrap_or_default()
                };
                let is_simple = matches!(**base, Self::Name(_) | Self::Number(_) | Self::Operator(_));
                let base = if is_simple { base.to_latex() } else { format!("{{{}}}", base.to_latex()) };
                format!("{base}{}{}", script('_', below), script('^', above))
            }
            Self::Root { radicand, order } => {
                let order = order.as_ref().map(|order| format!("[{}]", order.to_latex())).unwrap_or_default();
                format!("\\sqrt{order}{{{}}}", radicand.to_latex())
            }
            Self::Fraction(top, bottom) => format!("\\frac{{{}}}{{{}}}", top.to_latex(), bottom.to_latex()),
        }
    }
}
