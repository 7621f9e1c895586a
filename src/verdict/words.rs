//! The verdict, in words.

use num_integer::Integer;

use super::{Magnitude, Proof, Reading, Verdict};
use crate::figure::Id;
use crate::typeset::{Prose, Tex, approximate, grouped, listed, say, significant, tex};

/// A longer list of corners is cut short.
const MOST_CORNERS_LISTED: usize = 12;

impl Magnitude {
    /// To three significant figures.
    pub fn tex(self) -> Tex {
        if self.0 > -300.0 || self == Self::ZERO {
            return significant(10f64.powf(self.0));
        }
        tex!(
            r"#figures \times 10^{#power}",
            figures = Tex::decimal(10f64.powf(self.0 - self.0.floor()), 2),
            power = self.0.floor() as i64
        )
    }
}

/// What the verdict calls things.
pub struct Names<'a> {
    pub point: &'a dyn Fn(Id) -> Prose,
    /// The name of a circle's centre.
    pub centre: &'a dyn Fn(Id) -> Option<Tex>,
}

impl Names<'_> {
    fn circle(&self, circle: Id) -> Prose {
        // Translators: it follows “on”, “in” or “of”.
        match (self.centre)(circle) {
            _ if circle == Id::UNIT_CIRCLE => say!("the given circle"),
            Some(centre) => say!("the circle about {centre}", centre),
            None => say!("their circle"),
        }
    }

    fn corners(&self, corners: &[Id]) -> Prose {
        let names = corners.iter().map(|&corner| (self.point)(corner));
        if corners.len() <= MOST_CORNERS_LISTED {
            return listed(names);
        }
        listed(names.take(3).chain([Prose::plain("…"), (self.point)(corners[corners.len() - 1])]))
    }
}

impl Verdict {
    /// If the result does not give the polygon, it says that first.
    pub fn sentence(&self, names: &Names) -> Prose {
        let n = self.n;
        let failure = (!self.gives_polygon()).then(|| say!("This does not give the regular {n}-gon.", n));
        let finding = match self.digits {
            None => self.miss(names),
            Some(_) if self.is_proved() => self.truth(names).then(say!("This is proved by exact arithmetic.")),
            Some(digits) => self.agreement(names, digits),
        };
        let reached = n / self.vertex.gcd(&n);
        let shortfall = (self.is_exact() && reached < n).then(|| {
            say!(
                "Its chord reaches only {reached} of the {n} vertex."
                    | "Its chord reaches only {reached} of the {n} vertices.",
                n,
                reached
            )
        });
        failure.into_iter().chain([finding]).chain(shortfall).collect()
    }

    /// For the author: how to have another polygon judged, if this one was a guess or a failure.
    pub fn advice(&self) -> Option<Prose> {
        let advice = say!("To state the polygon that you mean, add a line Polygon(A, B, C, …) or Side(A, B).");
        let is_plain = self.is_stated || self.reading.is_usual() && self.gives_polygon();
        (!is_plain).then_some(advice)
    }

    fn arc(&self) -> Tex {
        tex!(r"\frac{#k}{#n}", k = self.steps_apart(), n = self.n)
    }

    fn truth(&self, names: &Names) -> Prose {
        let Self { n, vertex, .. } = *self;
        match self.reading {
            Reading::OnCircle { point, .. } if self.reading.is_usual() => {
                say!("{subject} is vertex {vertex} of the regular {n}-gon.", subject = (names.point)(point), vertex, n)
            }
            Reading::OnCircle { circle, start, point } => {
                let [a, b] = [start, point].map(names.point);
                let circle = names.circle(circle);
                match self.steps_apart() {
                    1 => {
                        say!("{a} and {b} are neighbouring vertices of a regular {n}-gon on {circle}.", a, b, n, circle)
                    }
                    count => say!(
                        "{a} and {b} are {count} side apart, as vertices of a regular {n}-gon on {circle}."
                            | "{a} and {b} are {count} sides apart, as vertices of a regular {n}-gon on {circle}.",
                        count,
                        a,
                        b,
                        n,
                        circle
                    ),
                }
            }
            Reading::Side { ends, circle } => {
                let [a, b] = ends.map(names.point);
                say!(
                    "The distance from {a} to {b} is the side of the regular {n}-gon in {circle}.",
                    circle = names.circle(circle),
                    a,
                    b,
                    n
                )
            }
            Reading::Corners(ref corners) => {
                say!("{corners} are the vertices of a regular {n}-gon.", corners = names.corners(corners), n)
            }
        }
    }

    fn agreement(&self, names: &Names, digits: u32) -> Prose {
        let Self { n, vertex, .. } = *self;
        let digits = grouped(digits);
        let agreement = match self.reading {
            Reading::OnCircle { point, .. } if self.reading.is_usual() => {
                say!(
                    "{subject} and vertex {vertex} of the regular {n}-gon agree to {digits} digit."
                        | "{subject} and vertex {vertex} of the regular {n}-gon agree to {digits} digits.",
                    digits,
                    subject = (names.point)(point),
                    vertex,
                    n
                )
            }
            Reading::OnCircle { circle, start, point } => {
                let [a, b] = [start, point].map(names.point);
                say!(
                    "The arc of {circle} from {a} to {b} agrees with {arc} of a turn to {digits} digit."
                        | "The arc of {circle} from {a} to {b} agrees with {arc} of a turn to {digits} digits.",
                    digits,
                    circle = names.circle(circle),
                    arc = self.arc(),
                    a,
                    b
                )
            }
            Reading::Side { ends, circle } => {
                let [a, b] = ends.map(names.point);
                say!(
                    "The distance from {a} to {b} agrees with the side of the regular {n}-gon in {circle} to {digits} digit."
                        | "The distance from {a} to {b} agrees with the side of the regular {n}-gon in {circle} to {digits} digits.",
                    digits,
                    circle = names.circle(circle),
                    a,
                    b,
                    n
                )
            }
            Reading::Corners(ref corners) => {
                say!(
                    "{corners} agree with the vertices of a regular {n}-gon to {digits} digit."
                        | "{corners} agree with the vertices of a regular {n}-gon to {digits} digits.",
                    digits,
                    corners = names.corners(corners),
                    n
                )
            }
        };
        agreement.then(match self.proof {
            Proof::Refuted => say!("Exact arithmetic shows that they differ all the same."),
            Proof::Impossible => say!("They differ all the same, since these tools cannot reach that vertex."),
            Proof::AfterNeusis => say!("They are not proved equal, since square roots cannot follow the marked ruler."),
            Proof::OverBudget => {
                say!("They are not proved equal, since a proof would take more than the work allowed.")
            }
            Proof::Unfounded => {
                say!("They are not proved equal, since a step takes two things for one that only agree closely.")
            }
            Proof::Pending | Proof::Proved => say!("They are not proved equal."),
        })
    }

    fn miss(&self, names: &Names) -> Prose {
        let Self { n, vertex, .. } = *self;
        let miss = self.miss.tex();
        let is_short = self.error_degrees.is_sign_negative();
        match (&self.reading, self.stretch) {
            (Reading::Corners(corners), stretch) => {
                let corners = names.corners(corners);
                let percent = stretch.map(|stretch| stretch.excess.times(100.0).tex());
                match percent {
                    None => say!(
                        "The sides between {corners} agree, but the angles are off by up to $#miss°$.",
                        corners,
                        miss
                    ),
                    Some(percent) => say!(
                        "The angles at {corners} are off by up to $#miss°$, and neighbouring sides differ by up to {percent} per cent.",
                        corners,
                        miss,
                        percent
                    ),
                }
            }
            (&Reading::Side { ends, circle }, stretch) => {
                let [a, b] = ends.map(names.point);
                let circle = names.circle(circle);
                let arc = self.arc();
                match (stretch, is_short) {
                    (Some(_), _) => say!(
                        "The distance from {a} to {b} is too long to be a side of a polygon in {circle}.",
                        a,
                        b,
                        circle
                    ),
                    (None, true) => say!(
                        "As a chord of {circle}, the distance from {a} to {b} misses {arc} of a turn by $#miss°$: it falls short.",
                        circle,
                        a,
                        b,
                        arc,
                        miss
                    ),
                    (None, false) => say!(
                        "As a chord of {circle}, the distance from {a} to {b} misses {arc} of a turn by $#miss°$: it goes too far.",
                        circle,
                        a,
                        b,
                        arc,
                        miss
                    ),
                }
            }
            (&Reading::OnCircle { point, .. }, Some(stretch)) if stretch.excess < Magnitude(-9.0) => {
                say!(
                    "{subject} is not on the circle: it misses by {distance} of the radius.",
                    subject = (names.point)(point),
                    distance = stretch.excess.tex()
                )
            }
            (&Reading::OnCircle { point, .. }, Some(stretch)) => say!(
                "{subject} is not on the circle: it is {distance} radii from the centre, in a direction $#miss°$ from vertex {vertex} of the regular {n}-gon.",
                subject = (names.point)(point),
                distance = approximate(stretch.ratio),
                miss,
                vertex,
                n
            ),
            (&Reading::OnCircle { point, .. }, None) if self.reading.is_usual() => {
                let subject = (names.point)(point);
                if is_short {
                    say!(
                        "{subject} misses vertex {vertex} of the regular {n}-gon by $#miss°$: it falls short.",
                        subject,
                        vertex,
                        n,
                        miss
                    )
                } else {
                    say!(
                        "{subject} misses vertex {vertex} of the regular {n}-gon by $#miss°$: it goes too far.",
                        subject,
                        vertex,
                        n,
                        miss
                    )
                }
            }
            (&Reading::OnCircle { circle, start, point }, None) => {
                let [a, b] = [start, point].map(names.point);
                let circle = names.circle(circle);
                let arc = self.arc();
                if is_short {
                    say!(
                        "The arc of {circle} from {a} to {b} misses {arc} of a turn by $#miss°$: it falls short.",
                        circle,
                        a,
                        b,
                        arc,
                        miss
                    )
                } else {
                    say!(
                        "The arc of {circle} from {a} to {b} misses {arc} of a turn by $#miss°$: it goes too far.",
                        circle,
                        a,
                        b,
                        arc,
                        miss
                    )
                }
            }
        }
    }
}
