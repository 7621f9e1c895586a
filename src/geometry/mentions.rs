//! Which points a caption names, so that the picture can mark them all.

use super::Caption;

impl Caption {
    /// In TeX. A capital letter with its index is a point wherever it stands. A number or a period is one only where
    /// it stands alone or opens an equation: within a sum, it is a length.
    pub fn names(&self) -> Vec<&str> {
        let formulas = [&self.action, &self.reason].into_iter().flat_map(|prose| prose.split('$').skip(1).step_by(2));
        formulas.flat_map(|tex| tex.split(" = ").take(1).chain(capitals(tex).map(|found| found.1))).collect()
    }

    /// Replaces each name that has a new one.
    pub fn rename<'a>(&mut self, new: impl Fn(&str) -> Option<&'a String>) {
        let formula = |tex: &str| {
            let mut renamed = tex.to_owned();
            for (start, name) in capitals(tex).rev() {
                new(name).inspect(|new| renamed.replace_range(start..start + name.len(), &format!("{new} ")));
            }
            new(tex).cloned().unwrap_or(renamed)
        };
        for prose in [&mut self.action, &mut self.reason] {
            let pieces =
                prose.split('$').enumerate().map(|(i, piece)| if i % 2 == 1 { formula(piece) } else { piece.into() });
            *prose = pieces.collect::<Vec<_>>().join("$");
        }
    }
}

/// Each with where it starts.
fn capitals(tex: &str) -> impl DoubleEndedIterator<Item = (usize, &str)> {
    tex.match_indices(|c: char| c.is_ascii_uppercase()).map(|(start, _)| {
        let rest = &tex[start..];
        let length = match rest.as_bytes() {
            [_, b'_', b'{', ..] => rest.find('}').map_or(1, |end| end + 1),
            [_, b'_', b'0'..=b'9', ..] => 3,
            _ => 1,
        };
        (start, &rest[..rest.len() - rest[length..].trim_start_matches('\'').len()])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_count_anywhere_and_periods_only_alone() {
        let caption = Caption::new(r"Carry $P_0V_{1/5}$.", r"So $\eta_{1,0} = 2OE + \eta_{1,1}$.");
        assert_eq!(caption.names(), ["P_0V_{1/5}", "P_0", "V_{1/5}", r"\eta_{1,0}", "O", "E"]);
    }
}
