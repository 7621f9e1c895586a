//! The command line.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Parser, Subcommand, ValueEnum};
use cyclotome::{Calculator, Construction, ErrorKind, Number, Tower, parse_sides};

/// Compass-and-straightedge constructions of regular polygons, and the algebra behind them.
#[derive(Parser)]
#[command(version, after_help = "Exit status: 0 done, 1 impossible or over a limit, 2 bad input.")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write the result to FILE instead of standard output
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Construct the regular N-gon
    Construct {
        /// The number of sides: 17, heptadecagon, 2^16+1
        #[arg(allow_negative_numbers = true)]
        n: String,
        /// tower or classical
        #[arg(long, default_value = "tower")]
        method: String,
        /// One frame, by number or "end" [default: every frame as text, the last as a picture]
        #[arg(long, value_name = "K", value_parser = frame, allow_negative_numbers = true)]
        frame: Option<Frame>,
        #[arg(long, value_enum, default_value = "text")]
        format: ConstructionFormat,
    },
    /// Write cos(2π/N) as a chain of square roots
    Tower {
        /// A constructible number of sides
        #[arg(allow_negative_numbers = true)]
        n: String,
        #[arg(long, value_enum, default_value = "text")]
        format: TowerFormat,
    },
    /// Find the minimal polynomial of a value
    Minpoly {
        /// Any expression: "cos(2*pi/17)", "sin(3°)", "E(11)+E(11)^10"
        #[arg(allow_hyphen_values = true)]
        value: String,
        #[arg(long, value_enum, default_value = "text")]
        format: PolynomialFormat,
    },
    /// Evaluate an expression exactly, or with none, each line of standard input
    Eval {
        #[arg(allow_hyphen_values = true)]
        expression: Option<String>,
        /// Answer with decimals of this many significant digits
        #[arg(long)]
        digits: Option<u32>,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum ConstructionFormat {
    Text,
    Json,
    Svg,
}

#[derive(Clone, Copy, ValueEnum)]
enum TowerFormat {
    Text,
    Json,
    Latex,
    Gp,
}

#[derive(Clone, Copy, ValueEnum)]
enum PolynomialFormat {
    Text,
    Latex,
    Json,
}

#[derive(Clone, Copy)]
enum Frame {
    Number(usize),
    End,
}

fn frame(text: &str) -> Result<Frame, &'static str> {
    match text.trim() {
        "end" => Ok(Frame::End),
        number => number.parse().map(Frame::Number).map_err(|_| "a frame is a whole number from 0, or \"end\""),
    }
}

/// An exit status and what to say.
struct Failure(u8, String);

impl From<cyclotome::Error> for Failure {
    fn from(error: cyclotome::Error) -> Self {
        Self(if error.kind() == ErrorKind::BadInput { 2 } else { 1 }, error.to_string())
    }
}

/// Shows the input with a mark under the place at fault.
fn pointing_at(input: &str) -> impl Fn(cyclotome::Error) -> Failure {
    const CONTEXT: usize = 36;
    move |error| {
        let excerpt = error.position().map(|position| {
            let start = position.saturating_sub(CONTEXT);
            let shown: String = input.chars().skip(start).take(2 * CONTEXT).map(|c| if c.is_control() { ' ' } else { c }).collect();
            format!("\n  {shown}\n  {}^", " ".repeat(position - start))
        });
        let Failure(status, message) = error.into();
        Failure(status, message + &excerpt.unwrap_or_default())
    }
}

fn calculator(digits: Option<u32>) -> Calculator {
    digits.map_or_else(Calculator::default, Calculator::with_digits)
}

fn answer(command: Command) -> Result<String, Failure> {
    Ok(match command {
        Command::Construct { n, method, frame, format } => {
            let construction = Construction::new(parse_sides(&n)?, method.parse()?)?;
            let number = if let Some(Frame::Number(number)) = frame { number } else { construction.frame_count() - 1 };
            match (format, frame) {
                (ConstructionFormat::Text, None) => construction.to_text(),
                (ConstructionFormat::Text, Some(_)) => construction.caption(number)? + "\n",
                (ConstructionFormat::Svg, _) => construction.to_svg(number)?,
                (ConstructionFormat::Json, None) => construction.to_json(),
                (_, Some(_)) => {
                    return Err(Failure(2, "That format holds the whole construction, so it takes no --frame.".into()));
                }
            }
        }
        Command::Tower { n, format } => {
            let tower: Tower = n.parse()?;
            match format {
                TowerFormat::Text => tower.to_text(),
                TowerFormat::Json => tower.to_json(),
                TowerFormat::Latex => tower.to_latex(),
                TowerFormat::Gp => tower.to_gp(),
            }
        }
        Command::Minpoly { value, format } => {
            let polynomial = value.parse::<Number>().map_err(pointing_at(&value))?.minimal_polynomial()?;
            match format {
                PolynomialFormat::Text => format!("{polynomial}\n"),
                PolynomialFormat::Latex => polynomial.to_latex() + "\n",
                PolynomialFormat::Json => polynomial.to_json(),
            }
        }
        Command::Eval { expression, digits } => {
            let expression = expression.unwrap_or_default();
            calculator(digits).evaluate(&expression).map_err(pointing_at(&expression))? + "\n"
        }
    })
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
    let output = output.as_deref();
    let outcome = match command {
        Command::Eval { expression: None, digits } => deliver(output, |out| calculator(digits).converse(std::io::stdin().lock(), out)),
        command => answer(command).and_then(|result| deliver(output, |out| out.write_all(result.as_bytes()))),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure(status, message)) => {
            eprintln!("cyclotome: {message}");
            ExitCode::from(status)
        }
    }
}
