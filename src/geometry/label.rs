//! The names of points. The 65537-gon has thousands, so they are spelled out only when they are shown.

use serde::{Deserialize, Serialize};

use crate::solve::tower::Period;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Label {
    Tex(Box<str>),
    /// A letter that each equation takes over from the one before.
    Passing(char),
    /// 2^`exponent` times a period, which is named with the Greek letter of that number.
    Multiple {
        letter: u8,
        period: Period,
        exponent: i8,
        negated: bool,
    },
    /// A sum that is marked on the axis. A negative number stands for its mirror image.
    Sum(i32),
}

impl<T: AsRef<str>> From<T> for Label {
    fn from(tex: T) -> Self {
        Self::Tex(tex.as_ref().into())
    }
}

impl Label {
    pub fn tex(&self) -> String {
        let minus = |negated: bool| if negated { "-" } else { "" };
        match *self {
            Self::Tex(ref tex) => tex.to_string(),
            Self::Passing(letter) => letter.into(),
            Self::Multiple { letter, period, exponent, negated } => {
                let name = if period.level == 0 { String::new() } else { period.tex(letter) };
                let factor = match exponent {
                    ..0 => format!(r"\frac{{1}}{{{}}}", 1 << -exponent),
                    0 if period.level > 0 => String::new(),
                    _ => (1 << exponent).to_string(),
                };
                format!("{}{factor}{name}", minus(negated != (period == Period::ALL)))
            }
            Self::Sum(number) => format!(r"{}\sigma_{{{}}}", minus(number < 0), number.abs()),
        }
    }
}
