//! Numbers that run from one value to another.

/// Runs smoothly from 0 to 1 as `progress` runs from `start` to `end`.
pub fn phase(progress: f64, start: f64, end: f64) -> f64 {
    let t = ((progress - start) / (end - start)).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

pub fn mix(from: f64, to: f64, t: f64) -> f64 {
    from * (1.0 - t) + to * t
}
