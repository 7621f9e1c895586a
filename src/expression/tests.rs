use proptest::prelude::*;

use super::*;
use crate::error::{ErrorKind, Result};

fn answer(text: &str) -> Result<String> {
    Ok(Session::default().run(text)?.iter().map(Value::to_string).collect::<Vec<_>>().join("; "))
}

#[test]
fn reads_what_people_write() {
    let spellings: [(&str, &[&str]); 6] = [
        (
            "(E(17)+E(17)^16)/2",
            &[
                "cos(2*pi/17)",
                "cos(2π/17)",
                "cos(2pi/17)",
                "Cos[2 Pi/17]",
                "COS( −2·π ÷ 17 );",
                "gap> cos(360°/17); # note",
            ],
        ),
        (
            "(E(120)-E(120)^-1)/(2*E(4))",
            &["sin(3°)", "sin(3 deg)", "Sin[3 Degree]", "sin(3º)", "cos(pi/2 - pi/60)", "sin(1.5°·2)"],
        ),
        ("E(5)", &["exp(2*pi*i/5)", "e^(2πi/5)", "E^(2 Pi I/5)", "(-1)^(2/5)", "E(10)**2", "E(10)²", "Ｅ（５）"]),
        ("EB(5)/2", &["(√5 − 1)/4", "1/4 (-1 + Sqrt[5])", "(5^(1/2)-1)/4", "sqrt(5/16) - 0.25"]),
        ("-4", &["-2^2", "x := EB(17);; x*StarCyc(x)", "(2i)^2", "[1, -4][2]", "m := [[-4]];; m[1][1]", "-1\\\n2/3"]),
        ("1", &["cos(0)", "0^0", "pi/pi", "tan(45°)", "sec(pi/3)^2 - tan(pi/3)^2"]),
    ];
    for (plain, others) in spellings {
        others.iter().for_each(|text| assert_eq!(answer(text), Ok(answer(plain).unwrap()), "{text}"));
    }
}

#[test]
fn decimals_are_certain_through_cancellation_and_ties() {
    let cases = [
        ("Decimal(cos(2pi/17), 30)", "0.932472229404355804573115891822"),
        ("N[E(3), 5]", "-0.50000 + 0.86603*i"),
        ("Decimal(-i/8, 2)", "-0.13*i"),
        ("Decimal((sqrt(2)-1)^200, 6)", "2.78524e-77"),
        ("Decimal([0, 1/4 + E(5) - E(5)^4], 1)", "[ 0, 0.3 + 2*i ]"),
    ];
    cases.iter().for_each(|(text, expected)| assert_eq!(answer(text).unwrap(), *expected));
}

#[test]
fn a_mistake_is_named_and_placed() {
    let cases = [
        ("cos(1)", "cos(1°)", 0),
        ("1 + tan(pi/2)", "undefined", 4),
        ("1/0", "undefined", 2),
        ("(E(3)+E(3)^2+1)^-1", "undefined", 0),
        ("E(5) + * 2", "found “*” at character 8", 7),
        ("cos(2π/17", "Expected “)”", 9),
        ("1/2pi", "above or below the line: type “(1/2)*pi” or “1/(2*pi)”", 3),
        ("sin 30°/2", "“sin(30°/2)” or “sin(30°)/2”", 0),
        ("cos pi*2/3", "“cos(pi*2/3)” or “cos(pi)*2/3”", 0),
        ("cos π/3/2", "“cos(π/3/2)” or “cos(π/3)/2”", 0),
        ("cos 2*pi/3", "“cos(2*pi/3)” or", 0),
        ("cos pi*k", "“cos(pi*k)” or “cos(pi)*k”", 0),
        ("cos π/(2+1)", "“cos(π/(2+1))” or “cos(π)/(2+1)”", 0),
        ("cos 2π/5k", "“cos(2π/5*k)” or “cos(2π/5)*k”", 0),
        ("sin 30°/n", "“sin(30°/n)” or", 0),
        (r"\sin\theta(1 + 2)", r"“sin(\theta*(1 + 2))” or", 0),
        ("cos 2π/-3", "“cos(2π/-3)” or", 0),
        ("cos π/√2", "“cos(π/√2)” or", 0),
        (r"\cos{2\pi k}/n", "inside the function or outside", 0),
        (r"\zeta_n", "“n” is not known", 0),
        (r"$\cos\pi\cdot 2\,.$", r"“cos(\pi)\cdot 2”", 1),
        ("cos x y", "“cos(x*y)” or", 0),
        (r"\cos\frac{2\pi}{7}k", "inside the function or outside", 0),
        (r"\cos\pi\cdot\frac13", "inside the function or outside", 0),
        (r"\cos\pi\left(\frac13\right)", "inside the function or outside", 0),
        (r"\cos{2\pi}/3", "inside the function or outside", 0),
        (r"\left\lfloor 2\right\rfloor", r"“\lfloor” is not known", 5),
        (r"2 \tag{1 + 3", r"“\tag” is not known", 2),
        ("zeta(5)", "type ζ(5)", 0),
        ("2½", "“2 + ½” or “2 * ½”", 1),
        (r"2\frac{1}{3}", "mixed number", 1),
        ("1,500 + 1", "decimal comma, or one between thousands", 0),
        ("2 * (1,5)", "decimal comma", 4),
        ("acot(-1)", "Books differ", 0),
        ("sin^-1(0)", "type 1/sin", 0),
        (r"1 \pm 2", "two numbers", 2),
        (r"\log 2", r"with \frac", 0),
        (r"\sum_{k=1}^\infty k", "must be finite", 11),
        ("Sum(k, 1)", "takes one variable", 0),
        (r"e^{2\pi ik/7}", "type i*k", 8),
        ("sqr(2)", "The nearest is sqrt.", 0),
        ("i < 1", "not real", 2),
        ("E(5)^0.5 > 0", "not real", 9),
        ("Conductor(2^(1/3))", "not abelian", 0),
        ("2 + foo(3)", "“foo” is not known", 4),
        ("Conductor 5", "brackets", 0),
        ("pi + 1", "not cyclotomic", 0),
        ("E(0)", "positive integer", 0),
        ("GaloisCyc(E(5))", "takes 2 arguments", 0),
        ("3 ? 4", "Unexpected “?”", 2),
    ];
    for (text, cause, position) in cases {
        let error = answer(text).unwrap_err();
        assert!(error.to_string().contains(cause) && error.kind() == ErrorKind::BadInput, "{text}: {error}");
        assert_eq!(error.position(), Some(position), "{text}");
    }
}

#[test]
fn what_is_too_large_is_refused_by_name() {
    let deep = |open: &str, close: &str| format!("{}1{}", open.repeat(100_000), close.repeat(100_000));
    let cases = [
        ("E(2^32)".into(), "conductor would be 4,294,967,296"),
        ("E(2^64+5)".into(), "conductor"),
        ("E(65537)*E(65539)".into(), "conductor would be 4,295,229,443"),
        ("2^(10^12)".into(), "301,029,995,663 digits"),
        ("2^2^2^2^2^2".into(), "too large"),
        ("(1+E(1000003))^100000".into(), "too large"),
        ("1/(2+E(999983))".into(), "too large"),
        ("10^300000+E(1000003)".into(), "too large"),
        ("Conductor(sqrt(10^40+1))".into(), "conductor"),
        ("Sum(k, (k, 1, 10^12))".into(), "too many terms"),
        ("Sum([1..1000], j -> Sum([1..1000], k -> 1))".into(), "too many terms"),
        (deep(r"\sum_{k=1}^1", ""), "nested too deeply"),
        (deep("k->", ""), "nested too deeply"),
        ("Decimal(E(5), 10^9)".into(), "too many digits"),
        ("GaloisMat([[1+E(65537)]])".into(), "MB"),
        ("[1..10^9]".into(), "too long"),
        (format!("x:=1;;{}", "x:=[x];;".repeat(300)), "nested too deeply"),
        (deep("(", ")"), "nested too deeply"),
        (deep("[", "]"), "nested too deeply"),
        (deep("√", ""), "nested too deeply"),
        (deep("1^", ""), "nested too deeply"),
        (deep("", "°"), "nested too deeply"),
        (deep(r"\frac1{", "}"), "nested too deeply"),
        (deep(r"\sqrt", ""), "nested too deeply"),
        (deep(r"\frac", ""), "nested too deeply"),
        (deep("sin ", ""), "nested too deeply"),
        (deep("sin^", ""), "nested too deeply"),
        (deep("|", "|"), "nested too deeply"),
        (deep("{", "}"), "nested too deeply"),
        (deep(r"{1\over", "}"), "nested too deeply"),
        (deep("∛", ""), "nested too deeply"),
        (format!("x := 2^(1/3);; {}", "x := x*x;;".repeat(20)), "1000 operations"),
        ("(1 + 2^(1/3))^(10^9)".into(), "too large"),
    ];
    for (text, cause) in cases {
        let error = answer(&text).unwrap_err();
        assert!(error.to_string().contains(cause) && error.kind() == ErrorKind::OverLimit, "{text:.30}: {error}");
    }
}

#[test]
fn large_but_reasonable_input_works() {
    assert_eq!(
        answer("Conductor(E(10^6) + E(64)); E(1000003)^1000004; ER(65537)^2").unwrap(),
        "1000000; E(1000003); 65537"
    );
    assert_eq!(answer(&format!("{}1{}", "-(".repeat(190), ")".repeat(190))).unwrap(), "1");
    let long = answer("ER(10009)").unwrap();
    assert_eq!(answer(&long).unwrap(), long);
}

#[test]
fn the_reported_inputs_have_their_values() {
    for (typed, plain) in
        include_str!("../../tests/data/input-cases.tsv").lines().map(|line| line.split_once('\t').unwrap())
    {
        assert_eq!(answer(typed), Ok(answer(plain).unwrap()), "{typed}");
    }
}

/// The decimals are PARI/GP's.
#[test]
fn a_number_past_the_conductors_limit_has_decimals_and_comparisons() {
    for (text, expected) in [
        ("N(cos(51.42857°), 15)", "0.623489821352353"),
        ("N(tan(pi/10^30), 5)", "3.1416e-30"),
        ("N(sqrt(10^40+1) - 10^20, 5)", "5.0000e-21"),
        ("N(E(65537)*E(65539), 3)", "1.00 + 0.000192*i"),
        ("cos 51.42857° > cos(2π/7)", "true"),
        ("sqrt(10007)*sqrt(10009) == sqrt(10007*10009)", "true"),
        ("(√107 − √105)(√103 − √101)(√107 + √105)(√103 + √101)", "4"),
        ("sqrt(1 + sqrt(2))*sqrt(sqrt(2) - 1)", "1"),
        ("sqrt(2 + sqrt(1 + sqrt(2)))^2 - 2 >= sqrt(1 + sqrt(2))", "true"),
        ("sqrt(1 + sqrt(2)) == sqrt(1 + sqrt(2) + 10^-3000)", "false"),
        ("sqrt(1 + 2i)*sqrt(1 - 2i) == sqrt(5)", "true"),
        ("(cos(2π/17) + √5000011)^2 - 5000011 == cos(2π/17)*(cos(2π/17) + 2√5000011)", "true"),
    ] {
        assert_eq!(answer(text).unwrap(), expected, "{text}");
    }
    assert_eq!(number("sqrt(10^40+1)").unwrap_err().kind(), ErrorKind::OverLimit);
}

#[test]
fn reads_sums_real_roots_inverses_and_decimal_commas() {
    let spellings: [(&str, &[&str]); 7] = [
        (
            "sqrt(5)",
            &[
                r"\sum\limits_{k=0}^4 \zeta_5^{k^2}",
                r"1 + 2\sum_{j \in \{1, 4\}} \zeta_5^j",
                "Sum([0..4], k -> E(5)^(k^2))",
                "Sum[Exp[2 Pi I k^2/5], {k, 0, 4}]",
                "Sum[E^(2 Pi I k^2/5), {k, 5}]",
                "Sum(exp(2*pi*I*k**2/5), (k, 0, 4)).doit()",
                "sum(k = 0, 4, ζ(5)^(k^2))",
                "sum(%e^(2*%pi*%i*k^2/5), k, 0, 4)",
                r"\prod_{k=1}^{2} 2\sin\frac{k\pi}{5}",
            ],
        ),
        ("9", &[r"\sum_{i=1}^{3} i + 3", r"\sum_{j=1}^2\sum_{k=1}^2 j k", "Sum[k, {k, 1, 6, 2}]", "9*Product([])"]),
        ("-2", &["∛-8", "cbrt(-8)", r"\sqrt[5]{-32}", "Surd[-8, 3]"]),
        ("2*E(6)", &["(-8)^(1/3)", "root(-8, 3)"]),
        (
            "pi/12",
            &["atan(2 - √3)", r"\arcsin\frac{\sqrt6 - \sqrt2}{4}", "ArcCos[-1]/12", "-atan(-1)/3", "acot(0)/6", "15°"],
        ),
        ("1/2", &["0,5", "sqrt(0,25)", r"\frac{1,5}{3}", "0{,}5", "cos(4*7,5°)^2 - 0,250", "sin(asin(1/2))"]),
        ("[1, 5]", &["[1,5]", "List([0,1], k -> 4*k+1)"]),
    ];
    for (plain, others) in spellings {
        others.iter().for_each(|text| assert_eq!(answer(text), Ok(answer(plain).unwrap()), "{text}"));
    }
    assert_eq!(answer("acos(-1/2); asin(-1); N(acos(0), 4)").unwrap(), "2*pi/3; -pi/2; 1.571");
    assert!(answer("acos(1/3)").unwrap_err().to_string().contains("No rational multiple"));
    assert!(answer("acos(2)").is_err());
    let mut session = Session::default();
    session.run("∛-8").unwrap();
    assert!(session.notes[0].to_string().contains("real root"));
}

#[test]
fn reads_latex_and_school_forms() {
    for (typed, plain) in [
        (r"\[ \cos\left(\dfrac{2\pi}{5}\right) \]", "cos(2*pi/5)"),
        (r"$$2\cos \tfrac\pi5 \cdot \sqrt[3]{8}\,.$$", "4*cos(pi/5)"),
        (r"\sin^{2} 15^\circ + \tan 45^{\circ}", "sin(pi/12)^2 + 1"),
        (r"\frac12\left|\mathrm{i} - 1\right|\sqrt2", "1"),
        (r"\zeta_7^2 + \overline{\zeta_7}", "E(7)^2 + E(7)^6"),
        (r"\alpha_{1} := 3;; \alpha_1 α₁", "9"),
        ("cos 2π/17", "cos(2*pi/17)"),
        ("n := 7;; cos 2π/n", "cos(2*pi/7)"),
        (r"k := 3;; N := 7;; \cos 2\pi k/N + \cos 2k\pi/7", "2*cos(6*pi/7)"),
        (r"\cos 2\pi\frac{3}{7}", "cos(6*pi/7)"),
        (r"n := 7;; k := 2;; \zeta_n^k + \zeta^k_{n}", "2*E(7)^2"),
        (r"α := 2;; k := 3;; α_k := 5;; \alpha_k", "5"),
        ("x := 2;; k_1 := 3;; x_1 := 5;; k := 7;; α := 4;; [x^k_1, x^k₁, α^k_{1}, i^k_1]", "[8, 8, 64, -i]"),
        ("exp 2πi/5", "E(5)"),
        ("cos π/3 + sin π/3 i", "E(6)"),
        (r"x := \pi/6;; \sin x (1 + 1) + \sin 30^\circ \cdot \frac12", "5/4"),
        (r"z := 1 + i;; \bar z z + \overline{z} z", "4"),
        (r"k := 3;; \zeta^2_7 + \zeta^{k+1}_{7} + ζ⁻¹₇", "E(7)^2 + E(7)^4 + E(7)^6"),
        ("sin 20°/cos 20°", "tan(pi/9)"),
        ("sin30° - cos(-59° 59′ 60″)", "0"),
        ("%e^(%i*%pi/3)", "E(6)"),
        ("||-3| - 2*|-4|| + ½", "11/2"),
        ("x := 2;; x(1 + 2)^2", "18"),
        ("root := 5;; root(2) + ∜16", "12"),
        ("(2^(1/3))^3", "2"),
        ("(-4)^(1/4)", "1 + i"),
        ("y = 3;; y = y + 1;; y == 4", "true"),
        (r"\boxed{1 + 2 \over 4} \tag{1.2},", "3/4"),
        (r"\left\lvert -2 \right\rvert + ³√8 + cos2π/3", "7/2"),
        (r"\cos\frac{\pi}{3} \cdot 4 + \cos{(\pi)}/2", "3/2"),
        (r"\zeta = e^{2\pi i/5};; ζ(1 + ζ)", "E(5) + E(5)^2"),
        (r"\epsilon := 2;; φ := 3;; ε ϕ", "6"),
        ("η[1,0] = 2;; α := [5];; α[1] η[1,0]", "10"),
        ("[1 < sqrt(2) < 2, 1 < 3 < 2, cos(pi/3) = 1/2 = 0.5]", "[true, false, true]"),
        ("cbrt(2) == 2^(1/3)", "true"),
    ] {
        assert_eq!(answer(typed), Ok(answer(plain).unwrap()), "{typed}");
    }
}

#[test]
fn a_formula_runs_over_rows_and_a_new_equation_ends_it() {
    for (typed, expected) in [
        (r"\begin{multline}5 = 2 \\ + 3\end{multline}", "true"),
        (r"\begin{aligned}5 =& 8 \\[4pt] -& 3.\\\end{aligned}", "true"),
        (r"{\displaystyle {\begin{aligned}6 &= 2\left(1 + \right.\\&\left. 2\right).\\\end{aligned}}}", "true"),
        (r"1 \\ \\ + 2", "3"),
        (r"6 &= 2 \cdot 3 \\ &= 7", "false"),
        (r"6 &= 2 \\ &\quad (1 + 2)", "true"),
        (r"&x = 2, \\ &y = 3 \\ -x &= -2", "2; 3; true"),
        ("w = 2\nresult = 3*w\n + 1", "2; 7"),
    ] {
        assert_eq!(answer(typed).as_deref(), Ok(expected), "{typed}");
    }
}

#[test]
fn rounding_by_coefficients_is_pointed_out_to_those_who_do_not_write_gap() {
    for (text, notes) in [("Int(sqrt(2))", 1), ("Int(ER(2))", 0), ("Int(2.5)", 0)] {
        let mut session = Session::default();
        session.run(text).unwrap();
        assert_eq!(session.notes.len(), notes, "{text}");
    }
}

#[test]
fn comparisons_go_by_size_unless_all_is_gaps() {
    for (text, expected, is_noted) in [
        ("Sqrt(2) > 2", "true", true),
        ("x := ER(2);; [x > 2]", "[ true ]", true),
        ("ER(5) > 2", "true", false),
        ("E(4) < E(3)", "false", false),
        ("x := sqrt(2);; y := x;; y > 2", "false", false),
        ("1.0*ER(2) > 2", "false", false),
        ("2ER(2) > 3", "false", false),
        ("2^(1/2) > 2", "false", false),
        ("Sqrt[2] > 2", "false", false),
        ("ER(2) ≥ 2", "false", false),
        ("$ER(2) > 2$", "false", false),
        ("1 < ER(2) < 2", "true", false),
        ("Sqrt(2 + Sqrt(2)) < 2", "true", false),
        ("(sqrt(2) - 1)^900 > 0", "true", false),
        ("[pi < 22/7, pi > 3, 2^(1/3) < 1.26, 2^(1/3) = 1.26]", "[ true, true, true, false ]", false),
    ] {
        let mut session = Session::default();
        assert_eq!(
            (session.run(text).unwrap()[0].to_string().as_str(), !session.notes.is_empty()),
            (expected, is_noted),
            "{text}"
        );
    }
}

#[test]
fn other_roots_have_certain_decimals_and_are_never_called_equal() {
    for (text, expected) in [
        ("2^(1/3)", "1.25992104989487316476721060728"),
        ("N(sqrt(1 + sqrt(2)), 12)", "1.55377397403"),
        ("N(sqrt(1 - sqrt(2)), 6)", "0.643594*i"),
        ("N((-2)^(1/3), 6)", "0.629961 + 1.09112*i"),
        ("N(abs(1/(2^(1/3) - 2)), 6)", "1.35121"),
    ] {
        assert_eq!(answer(text).unwrap(), expected);
    }
    assert!(answer("2^(1/3)*4^(1/3) - 2").unwrap().starts_with("0e-2"));
    assert!(answer("2^(1/3)*4^(1/3) = 2").unwrap_err().to_string().contains("cannot prove them equal"));
    assert!(answer("1/(2^(1/3)*4^(1/3) - 2)").unwrap_err().to_string().contains("a divisor may be zero"));
}

/// Whatever is printed without a heading must read back, whether it is one line or several.
fn assert_reads_back(x: &crate::Number, method: crate::RadicalMethod) {
    use crate::{Format, RadicalOptions, Radicals};
    let Ok(radicals) = Radicals::new(x, &RadicalOptions { method, ..RadicalOptions::default() }) else { return };
    for format in [Format::Text, Format::Latex, Format::Gp, Format::Sympy, Format::Mathematica] {
        let printed = radicals.export(format).unwrap();
        let text = match format {
            Format::Text => printed.rsplit("\n\n").next().unwrap().split("  ≈").next().unwrap().replace('\n', ";"),
            _ => printed,
        };
        assert_eq!(text.parse::<crate::Number>().as_ref(), Ok(x), "{method}: {text}");
    }
}

#[test]
fn our_formulas_with_cube_and_fifth_roots_read_back() {
    for value in [
        "cos(2pi/7)",
        "E(7)",
        "cos(2pi/9)",
        "sin(10°)",
        "cos(2pi/11)",
        "E(11)",
        "cos(2pi/13)",
        "cos(2pi/17)",
        "sin(3°)",
    ] {
        for method in ["auto", "tower", "binnendyk", "gauss", "taylor", "algebraic"] {
            assert_reads_back(&value.parse().unwrap(), method.parse().unwrap());
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn any_formula_that_we_print_reads_back(
        n in prop::sample::select(vec![3, 4, 5, 7, 8, 9, 12, 15, 16, 20, 24]),
        terms in prop::collection::vec((-3..4i64, 0..24i64), 1..4),
        method in prop::sample::select(vec!["auto", "binnendyk", "gauss", "taylor", "algebraic"]),
    ) {
        let sum: Vec<_> = terms.iter().map(|(times, power)| format!("({times})*E({n})^{power}")).collect();
        assert_reads_back(&format!("({})/2", sum.join("+")).parse()?, method.parse()?);
    }
}

/// Expressions that are mostly well formed, since random characters never get past the parser.
fn expression() -> impl Strategy<Value = String> {
    let leaves = [
        "0",
        "1",
        "2",
        "-3",
        "12",
        "0.5",
        "10^30",
        "i",
        "pi",
        "e",
        "30°",
        "E(9)",
        "E(8)",
        "[]",
        "fail",
        "(1,2)",
        "\"a\"",
        "x",
        "E",
        "2^(1/3)",
        "ζ₅",
        r"\frac12",
        r"\sqrt2",
        "22°30'",
        "½",
        "|i|",
        "sin 30°",
        "α",
        "cos 2πx/x",
        r"\zeta^2_5",
    ];
    let names = "E IsCyc Int RoundCyc Conductor COEFFSCYC CoeffsCyc ZumbroichBase GaloisCyc StarCyc Quadratic GaloisMat \
                 RationalizedMat NK EB EC EH EI ER EJ EM ES EY sqrt exp cos tan csc Decimal Im abs cbrt root cos²";
    prop::sample::select(leaves.to_vec()).prop_map(String::from).prop_recursive(4, 12, 3, move |inner| {
        let operators = prop::sample::select(vec![
            "+", "-", "*", "/", "^", " ", "<", "=", "..", ".", ",", ";", ":=", r"\\", r"\\&", "\n",
        ]);
        let (name, list) = (
            prop::sample::select(names.split_whitespace().collect::<Vec<_>>()),
            prop::collection::vec(inner.clone(), 1..4),
        );
        prop_oneof![
            4 => (inner.clone(), operators, inner).prop_map(|(a, operator, b)| format!("({a}{operator}{b})")),
            4 => (name, list.clone()).prop_map(|(name, list)| format!("{name}({})", list.join(","))),
            1 => list.prop_map(|list| format!("[{}]", list.join(","))),
        ]
    })
}

proptest! {
    // Setting PROPTEST_CASES turns this into a fuzzer.
    #![proptest_config(crate::seeded(4000))]

    #[test]
    fn any_input_gives_a_value_that_reads_back_or_a_sentence(text in expression(), cut in 0..80usize, noise in "\\PC{0,2}") {
        let damaged: String = text.chars().take(cut).chain(noise.chars()).chain(text.chars().skip(cut + 1)).collect();
        for text in [text, damaged] {
            match number(&text) {
                Ok(x) => prop_assert_eq!(number(&x.to_string())?, x),
                Err(error) => prop_assert!(error.to_string().ends_with('.') && error.position().is_none_or(|p| p <= text.chars().count())),
            }
        }
    }
}
