//! `résoudre` gives the least root, and says when there are others or none.

use crate::support::{Run, check};

fn solved(bracket: &str, equation: &str) -> Run {
    check(&format!("résoudre x entre {bracket} tel que {equation}"))
}

#[test]
fn the_least_of_close_or_many_roots_is_kept_with_a_warning() {
    for (bracket, equation, root) in [
        ("0 et 100", "(x - 1) * (x - 2) * (x - 60) = 0", 1.0),
        ("0 et 1e6", "(x - 1) * (x - 1,01) = 0", 1.0),
        ("0 et 100", "(x - 1)² * (x - 60) = 0", 1.0),
        ("0 et 100", "(racine(x - 10) - 0,1) * (x - 60) = 0", 10.01),
        ("0 et 64", "sin(π * x) = 0,5", 1.0 / 6.0),
        ("0 et 1000", "sin(x * 1 rad) = 0,999", 1.526_07),
        ("1 et 100", "tan(x * 1 rad) = x", 4.493_41),
        ("0 et 10", "plancher(x) = 4", 4.0),
    ] {
        solved(bracket, equation).says_only("warning", "plusieurs racines").has_value("x", root, "");
    }
    solved("0 et 100", "(x - 1) * (x - 2) * (x - 60) = 0").has_hint("1 ; 2 ; 60");
}

#[test]
fn one_root_is_quiet_even_if_it_is_multiple() {
    for (bracket, equation, root) in [
        ("50 et 100", "(x - 1) * (x - 2) * (x - 60) = 0", 60.0),
        ("0 et 100", "x² + 49 = 14 * x", 7.0),
        ("0 et 100", "x³ - 3 * x² + 3 * x - 1 = 0", 1.0),
        ("0 et 3", "cos(x * 1 rad) = 1", 0.0),
        ("2 et 2", "x = 2", 2.0),
    ] {
        solved(bracket, equation).is_clean().has_value("x", root, "");
    }
}

#[test]
fn with_no_root_both_ends_are_shown() {
    solved("1 mm et 2 mm", "x² = 9 mm²")
        .says_only("error", "1 mm² < 9 mm² pour x = 1 mm, et 4 mm² < 9 mm² pour x = 2 mm");
    solved("-1 et 4", "racine(x) = 5").says_only("error", "rien ne se calcule pour x = −1, et 2 < 5 pour x = 4");
    solved("0 et 10", "plancher(x) = 4,5").says_only("error", "10 > 4,5 pour x = 10").has_hint("sans s'annuler");
}
