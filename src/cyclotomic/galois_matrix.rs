//! The rows of a matrix completed to whole Galois orbits, in the order that GAP 4's `GaloisMat` gives.

use rustc_hash::FxHashMap;

use super::Cyclotomic;
use crate::error::{Error, Result};
use crate::group::Units;
use crate::typeset::grouped;

/// In bytes.
const LARGEST: u64 = 200_000_000;

pub type Row = Vec<Cyclotomic>;

#[derive(Clone)]
pub enum Family {
    Rational,
    /// The first row of an orbit: the position of each member, and the exponent that gives it.
    Leader(Vec<(usize, u64)>),
    Follower,
    /// The same as an earlier leader.
    Repeat,
}

pub struct GaloisMatrix {
    pub rows: Vec<Row>,
    pub families: Vec<Family>,
    /// Where each generator of the Galois group sends each row.
    pub generators: Vec<Vec<usize>>,
}

impl GaloisMatrix {
    pub fn new(mut rows: Vec<Row>) -> Result<Self> {
        let units = Units::new(Cyclotomic::common_conductor(rows.iter().flatten())?.into());
        check_size(&rows)?;
        let moved = |row: &Row, k: u64| -> Row { row.iter().map(|entry| entry.galois(k as i64)).collect() };
        let mut places: FxHashMap<Row, usize> = FxHashMap::default();
        let mut families: Vec<Option<Family>> = Vec::new();
        for (place, row) in rows.iter().enumerate() {
            places.entry(row.clone()).or_insert(place);
            families.push(row.iter().all(|entry| entry.conductor == 1).then_some(Family::Rational));
        }
        for leader in 0..rows.len() {
            let first = places[&rows[leader]];
            if families[leader].is_some() {
                continue;
            } else if first < leader {
                families[leader] =
                    Some(if let Some(Family::Leader(_)) = families[first] { Family::Repeat } else { Family::Follower });
                continue;
            }
            // Each generator in turn multiplies the orbit found so far, until it leads back into it.
            let mut members = vec![(leader, 1)];
            for cycle in &units.cycles {
                let (known, mut power) = (members.len(), cycle.generator);
                while places
                    .get(&moved(&rows[leader], power))
                    .is_none_or(|place| !members[..known].iter().any(|member| member.0 == *place))
                {
                    for i in 0..known {
                        let exponent = units.times(members[i].1, power);
                        let image = moved(&rows[leader], exponent);
                        let place = *places.entry(image).or_insert_with_key(|image| {
                            rows.push(image.clone());
                            families.push(None);
                            rows.len() - 1
                        });
                        families[place] = Some(Family::Follower);
                        members.push((place, exponent));
                    }
                    power = units.times(power, cycle.generator);
                }
            }
            families[leader] = Some(Family::Leader(members));
        }
        let image = |k, (place, row): (usize, &Row)| if places[row] == place { places[&moved(row, k)] } else { place };
        let generators =
            units.cycles.iter().map(|cycle| rows.iter().enumerate().map(|row| image(cycle.generator, row)).collect());
        Ok(Self { generators: generators.collect(), families: families.into_iter().flatten().collect(), rows })
    }

    /// The sum of each orbit.
    pub fn rationalized(&self) -> Result<Vec<Row>> {
        let sum = |members: &[(usize, u64)], column: usize| {
            Cyclotomic::sum(&members.iter().map(|member| self.rows[member.0][column].clone()).collect::<Vec<_>>())
        };
        let rows = self.rows.iter().zip(&self.families).filter_map(|(row, family)| match family {
            Family::Rational => Some(Ok(row.clone())),
            Family::Leader(members) => Some((0..row.len()).map(|column| sum(members, column)).collect()),
            Family::Follower | Family::Repeat => None,
        });
        rows.collect()
    }
}

fn check_size(rows: &[Row]) -> Result<()> {
    let mut bytes = 0u64;
    for row in rows {
        let whole_field = Units::new(Cyclotomic::common_conductor(row)?.into()).order();
        let orbit =
            row.iter().fold(1u64, |most, entry| most.saturating_mul(entry.conjugators().len() as u64)).min(whole_field);
        bytes = bytes.saturating_add(orbit.saturating_mul(row.iter().map(Cyclotomic::weight).sum()));
    }
    if bytes > LARGEST {
        let [size, limit] = [bytes, LARGEST].map(|bytes| grouped(bytes / 1_000_000));
        return Err(Error::over_limit(format!(
            "The completed matrix could take {size} MB, and the limit is {limit} MB."
        )));
    }
    Ok(())
}
