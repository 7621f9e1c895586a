//! The number of sides that a polygon's name stands for, in English, German, Spanish or Russian.

const IRREGULAR: [(&str, u64); 17] = [
    ("triangle", 3),
    ("equilateraltriangle", 3),
    ("square", 4),
    ("quadrilateral", 4),
    ("septagon", 7),
    ("undecagon", 11),
    ("duodecagon", 12),
    ("quindecagon", 15),
    ("septadecagon", 17),
    ("chiliagon", 1000),
    ("myriagon", 10_000),
    ("megagon", 1_000_000),
    ("quadrat", 4),
    ("triángulo", 3),
    ("triangulo", 3),
    ("cuadrado", 4),
    ("квадрат", 4),
];

/// These count the corners in their own words, from three to twenty, before an ending.
const COUNTED: [(&str, &str); 2] = [
    (
        "eck",
        "drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn zwanzig",
    ),
    (
        "угольник",
        "тре четырех пяти шести семи восьми девяти десяти одиннадцати двенадцати тринадцати четырнадцати пятнадцати шестнадцати семнадцати восемнадцати девятнадцати двадцати",
    ),
];

const DIGITS: [(&str, u64); 13] = [
    ("hena", 1),
    ("hen", 1),
    ("di", 2),
    ("do", 2),
    ("tris", 3),
    ("tria", 3),
    ("tri", 3),
    ("tetra", 4),
    ("penta", 5),
    ("hexa", 6),
    ("hepta", 7),
    ("octa", 8),
    ("ennea", 9),
];

/// What may follow a digit: whether it multiplies the digit, and its value. Alone, each is just its value.
const PLACES: [(&str, bool, u64); 7] = [
    ("conta", true, 10),
    ("hecta", true, 100),
    ("hecto", true, 100),
    ("cosia", true, 100),
    ("deca", false, 10),
    ("icosa", false, 20),
    ("icosi", false, 20),
];

/// `name` is in lower case, with no spaces.
pub fn sides(name: &str) -> Option<u64> {
    if let Some(&(_, sides)) = IRREGULAR.iter().find(|entry| entry.0 == name) {
        return Some(sides);
    }
    for (ending, numbers) in COUNTED {
        if let Some(count) = name.replace('ё', "е").strip_suffix(ending) {
            return (3..).zip(numbers.split(' ')).find(|entry| entry.1 == count).map(|entry| entry.0);
        }
    }
    greek(name)
}

/// The Greek names add up their parts: hepta-kai-deca-gon, penta-conta-hena-gon. Spanish spells a few otherwise.
fn greek(name: &str) -> Option<u64> {
    let name = name.replace('á', "a").replace("octó", "octa");
    let stem = name.strip_suffix("gon").or(name.strip_suffix("gono"))?;
    let stem = stem.replace("kai", "").replace("nona", "ennea").replace("enea", "ennea");
    let stem = if stem == "endeca" || stem == "undeca" { "hendeca".into() } else { stem };
    let (mut rest, mut total) = (stem.as_str(), 0);
    while !rest.is_empty() {
        let digit = DIGITS.iter().find(|digit| rest.starts_with(digit.0));
        rest = &rest[digit.map_or(0, |digit| digit.0.len())..];
        let place = PLACES.iter().find(|place| rest.starts_with(place.0));
        rest = &rest[place.map_or(0, |place| place.0.len())..];
        total += match (digit, place) {
            (Some(&(_, digit)), Some(&(_, true, value))) => digit * value,
            (Some(&(_, digit)), Some(&(_, false, value))) => digit + value,
            (None, Some(&(.., value))) => value,
            (Some(&(_, digit)), None) if rest.is_empty() => digit,
            _ => return None,
        };
    }
    (total > 0).then_some(total)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_german_spanish_and_russian_names() {
        for (n, names) in [
            (3, ["dreieck", "triángulo", "треугольник"]),
            (4, ["viereck", "cuadrado", "четырёхугольник"]),
            (8, ["achteck", "octógono", "восьмиугольник"]),
            (9, ["neuneck", "eneágono", "девятиугольник"]),
            (11, ["elfeck", "endecágono", "одиннадцатиугольник"]),
            (20, ["zwanzigeck", "icoságono", "двадцатиугольник"]),
        ] {
            assert_eq!(names.map(sides), [Some(n); 3]);
        }
        assert_eq!(["rechteck", "polígono", "многоугольник"].map(sides), [None; 3]);
    }

    #[test]
    fn reads_the_greek_names() {
        let names = [
            ("pentagon", 5),
            ("nonagon", 9),
            ("decagon", 10),
            ("hendecagon", 11),
            ("dodecagon", 12),
            ("triskaidecagon", 13),
            ("heptakaidecagon", 17),
            ("icosagon", 20),
            ("icositetragon", 24),
            ("triacontadigon", 32),
            ("pentacontahenagon", 51),
            ("hectogon", 100),
            ("dihectapentacontaheptagon", 257),
        ];
        names.iter().for_each(|&(name, n)| assert_eq!(sides(name), Some(n), "{name}"));
        assert_eq!(["gon", "dragon", "pentahexagon"].map(sides), [None; 3]);
    }
}
