//! The command line.

mod marks;

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use cyclotome::{
    Calculator, Check, Construction, Cosets, ErrorKind, Format, Language, Method, Number, Part, RadicalOptions,
    Radicals, Tower, parse_integers, parse_sides,
};

use marks::{Layout, Marks};

/// Compass-and-straightedge constructions of regular polygons, and the algebra behind them.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 done, 1 impossible or over a limit, 2 bad input. check gives 1 for no vertex."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write the result to FILE instead of standard output. Without --format, an ending such as .svg chooses one
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Construct the regular N-gon
    Construct {
        /// The number of sides: 17, heptadecagon, 2^16+1
        #[arg(allow_negative_numbers = true, required_unless_present = "from")]
        n: Option<String>,
        /// Play a script, JSON or GeoGebra file instead; - is standard input
        #[arg(long, value_name = "FILE", conflicts_with_all = ["n", "method", "chain"])]
        from: Option<PathBuf>,
        /// The polygon to take, where a GeoGebra file has several
        #[arg(long, value_name = "NAME", requires = "from")]
        claim: Option<String>,
        /// tower, classical, chain or neusis (with a marked ruler) [default: tower, or chain if one is given]
        #[arg(long)]
        method: Option<String>,
        /// Square roots modulo 2N, starting with -1, for the method chain
        #[arg(long, value_name = "A,B,..", allow_hyphen_values = true)]
        chain: Option<String>,
        /// One frame, by number or "end" [default: every frame as text, the last as a picture]
        #[arg(long, value_name = "K", allow_negative_numbers = true)]
        frame: Option<String>,
        /// One chapter, for a handout or a worksheet
        #[arg(long, value_name = "K", conflicts_with = "frame")]
        chapter: Option<usize>,
        /// text, json, script, svg, tikz, ggb (GeoGebra), html (a handout) or worksheet
        #[arg(long)]
        format: Option<String>,
        /// The language of captions and handouts: a tag such as en, or a .po file
        #[arg(long, default_value = "en")]
        lang: String,
    },
    /// Say whether a script, JSON or GeoGebra file gives the polygon, or by how much it misses
    Check {
        /// Several get a row each; - is standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// The polygon to take, where a GeoGebra file has several
        #[arg(long, value_name = "NAME")]
        claim: Option<String>,
        /// text, json or csv
        #[arg(long)]
        format: Option<String>,
        /// Succeed only if the whole polygon follows, and not for any exact vertex
        #[arg(long)]
        polygon: bool,
        /// The language of the verdict: a tag such as en, or a .po file
        #[arg(long, default_value = "en")]
        lang: String,
    },
    /// Write cos(2π/N) as a chain of square roots
    Tower {
        /// A constructible number of sides
        #[arg(allow_negative_numbers = true)]
        n: String,
        /// List the periods in Safin's own form
        #[arg(long)]
        safin: bool,
        /// Write one expression, with every name replaced
        #[arg(long)]
        expanded: bool,
        /// text, json, latex, mathml, gp, sympy or mathematica
        #[arg(long)]
        format: Option<String>,
    },
    /// Show the units: their subgroups and fields, their cosets along a chain, or their square roots
    Cosets {
        #[arg(allow_negative_numbers = true)]
        n: String,
        /// Square roots modulo 2N; a partial chain is completed
        #[arg(long, value_name = "A,B,..", allow_hyphen_values = true)]
        chain: Option<String>,
        /// lattice or roots
        #[arg(long, default_value = "lattice")]
        view: String,
        /// 2n, as Taylor numbers the units, or n, which works for every N and lists every subgroup
        #[arg(long, default_value = "2n")]
        modulus: String,
        /// text, json, svg or tikz
        #[arg(long)]
        format: Option<String>,
    },
    /// Write a value in radicals
    Radicals {
        /// Any expression: "cos(2*pi/17)", "sin(3°)", "E(11)+E(11)^10"
        #[arg(allow_hyphen_values = true)]
        value: String,
        /// auto, tower, taylor, algebraic, binnendyk or gauss
        #[arg(long, default_value = "auto")]
        method: String,
        /// For taylor and algebraic: square roots modulo 2N
        #[arg(long, value_name = "A,B,..", allow_hyphen_values = true)]
        chain: Option<String>,
        /// For taylor and algebraic: that N [default: the least that the value allows]
        #[arg(long, value_name = "N")]
        sides: Option<String>,
        /// For taylor: one denominator, with square factors pulled out
        #[arg(long)]
        tidy: bool,
        /// For binnendyk: the primes to take first
        #[arg(long, value_name = "P,Q,..")]
        order: Option<String>,
        /// Print all the working, as text. For binnendyk it is otherwise left out
        #[arg(long, conflicts_with = "format")]
        working: bool,
        /// text, json, latex, mathml, gp, sympy or mathematica
        #[arg(long)]
        format: Option<String>,
    },
    /// Find the minimal polynomial of a value
    Minpoly {
        /// Any expression
        #[arg(allow_hyphen_values = true)]
        value: String,
        /// Print Gürtaş's working first, for a cosine
        #[arg(long, conflicts_with = "format")]
        working: bool,
        /// text, latex, json or gp
        #[arg(long)]
        format: Option<String>,
    },
    /// Evaluate an expression exactly, or with none, each line of standard input
    Eval {
        #[arg(allow_hyphen_values = true)]
        expression: Option<String>,
        /// Answer with decimals of this many significant digits
        #[arg(long)]
        digits: Option<u32>,
        /// Read standard input across lines: up to each semicolon, or to the end of each of GAP's answers
        #[arg(long, conflicts_with = "expression")]
        statements: bool,
    },
}

/// An exit status and what to say.
struct Failure(u8, String);

impl Failure {
    fn in_language(error: &cyclotome::Error, language: &Language) -> Self {
        Self(if error.kind() == ErrorKind::BadInput { 2 } else { 1 }, error.in_language(language))
    }
}

impl From<cyclotome::Error> for Failure {
    fn from(error: cyclotome::Error) -> Self {
        Self::in_language(&error, &Language::ENGLISH)
    }
}

fn language(name: &str) -> Result<Language, Failure> {
    if name.to_ascii_lowercase().ends_with(".po") {
        Ok(Language::from_po(&String::from_utf8_lossy(&contents(Path::new(name))?))?)
    } else {
        Ok(name.parse()?)
    }
}

/// Shows the input with a mark under the place at fault.
fn pointing_at(input: &str) -> impl Fn(cyclotome::Error) -> Failure {
    const CONTEXT: usize = 36;
    move |error| {
        let excerpt = error.position().map(|position| {
            let start = position.saturating_sub(CONTEXT);
            let shown: String =
                input.chars().skip(start).take(2 * CONTEXT).map(|c| if c.is_control() { ' ' } else { c }).collect();
            format!("\n  {shown}\n  {}^", " ".repeat(position - start))
        });
        let Failure(status, message) = error.into();
        Failure(status, message + &excerpt.unwrap_or_default())
    }
}

fn calculator(digits: Option<u32>) -> Calculator {
    digits.map_or_else(Calculator::default, Calculator::with_digits)
}

fn construction(
    n: &str,
    method: Option<String>,
    chain: Option<String>,
    language: &Language,
) -> Result<Construction, Failure> {
    let refused = |error| Failure::in_language(&error, language);
    let n = parse_sides(n).map_err(refused)?;
    match (method.map(|name| name.parse()).transpose().map_err(refused)?, chain) {
        (None | Some(Method::Chain), Some(chain)) => {
            parse_integers(&chain).and_then(|chain| Construction::along(n, &chain)).map_err(refused)
        }
        (Some(method), Some(_)) => {
            Err(Failure(2, format!("The method {method} follows no chain. Use --method chain.")))
        }
        (method, None) => Construction::new(n, method.unwrap_or_default()).map_err(refused),
    }
}

fn contents(path: &Path) -> Result<Vec<u8>, Failure> {
    /// Over the library's limit, which gives the refusal.
    const MOST_READ: u64 = 1 << 26;
    let mut bytes = Vec::new();
    let read = match path.as_os_str() == "-" {
        true => std::io::stdin().take(MOST_READ).read_to_end(&mut bytes),
        false => std::fs::File::open(path).and_then(|file| file.take(MOST_READ).read_to_end(&mut bytes)),
    };
    read.map(|_| bytes).map_err(|error| Failure(2, format!("Cannot read {}: {error}.", path.display())))
}

/// The format that a file's name asks for. `tex` is what that ending means to the command.
fn format_of(path: &Path, tex: Format) -> Option<Format> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "tex" => Some(tex),
        "py" => Some(Format::Sympy),
        ending => ending.parse().ok(),
    }
}

/// How rows are to be written. `None` for the full check of one file.
fn layout(files: &[PathBuf], format: Option<&str>, output: Option<&Path>) -> Result<Option<Layout>, Failure> {
    let ending = output.and_then(|path| path.extension()?.to_str());
    match format.or(ending).map(|name| name.trim().to_ascii_lowercase()).as_deref() {
        Some("csv") => Ok(Some(Layout::Csv)),
        _ if files.len() == 1 => Ok(None),
        Some("json") => Ok(Some(Layout::Json)),
        Some(name) if format.is_some() && name != "text" => {
            Err(Failure(2, "The checks of several files can be written as text, json or csv.".into()))
        }
        _ => Ok(Some(Layout::Text)),
    }
}

/// What to write, and the exit status.
fn answer(command: Command, output: Option<&Path>) -> Result<(Vec<u8>, u8), Failure> {
    let chosen = |format: Option<String>, tex| match format {
        Some(name) => name.parse(),
        None => Ok(output.and_then(|path| format_of(path, tex)).unwrap_or_default()),
    };
    let number = |value: &str| value.parse::<Number>().map_err(pointing_at(value));
    let list = |text: Option<String>| parse_integers(&text.unwrap_or_default());
    let text = match command {
        Command::Construct { n, from, claim, method, chain, frame, chapter, format, lang } => {
            let language = language(&lang)?;
            let refused = |error| Failure::in_language(&error, &language);
            let format = chosen(format, Format::Tikz)?;
            let construction = match from {
                Some(path) => Construction::read_claim(&contents(&path)?, claim.as_deref()).map_err(refused)?,
                None => construction(&n.unwrap_or_default(), method, chain, &language)?,
            };
            let part = match frame.as_deref().map(str::trim) {
                None => chapter.map_or(Part::Whole, Part::Chapter),
                Some("end") => Part::Frame(construction.frame_count() - 1),
                Some(number) => Part::Frame(
                    number.parse().map_err(|_| Failure(2, "A frame is a whole number from 0, or “end”.".into()))?,
                ),
            };
            return Ok((construction.in_language(&language).export(format, part).map_err(refused)?, 0));
        }
        Command::Check { files, claim, format, polygon, lang } => {
            let language = language(&lang)?;
            let check = |path: &Path| {
                let file = contents(path).map_err(|failure| failure.1)?;
                let check = Check::of_claim(&file, claim.as_deref()).map_err(|error| error.in_language(&language))?;
                let passes = if polygon { check.gives_polygon() } else { check.is_exact() };
                Ok((check.in_language(&language), passes))
            };
            if let Some(layout) = layout(&files, format.as_deref(), output)? {
                let marks = Marks::of(&files, check);
                return Ok((marks.write(layout).into(), marks.status()));
            }
            let (check, passes) = check(&files[0]).map_err(|fault| Failure(2, fault))?;
            return Ok((check.export(chosen(format, Format::Text)?)?.into(), u8::from(!passes)));
        }
        Command::Tower { n, safin, expanded, format } => Tower::new(parse_sides(&n)?)?
            .in_safins_form(safin)
            .written_out(expanded)
            .export(chosen(format, Format::Latex)?)?,
        Command::Cosets { n, chain, view, modulus, format } => {
            let cosets = Cosets::new(parse_sides(&n)?, &list(chain)?)?.with_modulus(modulus.parse()?);
            cosets.export(view.parse()?, chosen(format, Format::Tikz)?)?
        }
        Command::Radicals { value, method, chain, sides, tidy, order, working, format } => {
            let (format, mut options) = (chosen(format, Format::Latex)?, RadicalOptions::default());
            options.method = method.parse()?;
            options.sides = sides.map(|n| parse_sides(&n)).transpose()?;
            (options.chain, options.tidy, options.order) = (list(chain)?, tidy, list(order)?);
            let radicals = Radicals::new(&number(&value)?, &options)?;
            if working { radicals.working() } else { radicals.export(format)? }
        }
        Command::Minpoly { value, working, format } => {
            let (format, x) = (chosen(format, Format::Latex)?, number(&value)?);
            let steps = if working { x.minimal_polynomial_working()? + "\n" } else { String::new() };
            steps + &x.minimal_polynomial()?.export(format)?
        }
        Command::Eval { expression, digits, .. } => {
            let (expression, mut calculator) = (expression.unwrap_or_default(), calculator(digits));
            let answer = calculator.evaluate(&expression).map_err(pointing_at(&expression))?;
            calculator.take_notes().iter().for_each(|note| eprintln!("Note: {note}"));
            answer + "\n"
        }
    };
    if let Some(warning) = text.lines().next().and_then(|line| line.strip_prefix("% This formula")) {
        eprintln!("cyclotome: warning: this formula{warning}");
    }
    Ok((text.into_bytes(), 0))
}

fn deliver(output: Option<&Path>, write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<(), Failure> {
    let written = match output {
        Some(path) => std::fs::File::create(path).and_then(|mut file| write(&mut file)),
        None => write(&mut std::io::stdout()),
    };
    match written {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            let place = output.map_or("standard output".into(), |path| path.display().to_string());
            Err(Failure(2, format!("Cannot write to {place}: {error}.")))
        }
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    let Arguments { command, output } = Arguments::parse();
    let output = output.as_deref().filter(|path| path.as_os_str() != "-");
    let outcome = match command {
        Command::Eval { expression: None, digits, statements } => deliver(output, |out| {
            calculator(digits).converse_with_notes(std::io::stdin().lock(), out, std::io::stderr(), statements)
        })
        .map(|()| 0),
        command => answer(command, output)
            .and_then(|(result, status)| deliver(output, |out| out.write_all(&result)).map(|()| status)),
    };
    match outcome {
        Ok(status) => ExitCode::from(status),
        Err(Failure(status, message)) => {
            eprintln!("cyclotome: {message}");
            ExitCode::from(status)
        }
    }
}
