//! Which points a caption names, so that the picture can mark them all.

use super::Caption;

impl Caption {
    /// In TeX. A capital letter with its index is a point wherever it stands. A number or a period is one only where
    /// it stands alone or opens an equation: within a sum, it is a length.
    pub fn names(&self) -> Vec<&str> {
        let formulas = [&self.action, &self.reason].into_iter().flat_map(|prose| prose.split('$').skip(1).step_by(2));
        formulas.flat_map(|tex| tex.split(" = ").take(1).chain(capitals(tex))).collect()
    }
}

fn capitals(tex: &str) -> impl Iterator<Item = &str> {
    tex.match_indices(|c: char| c.is_ascii_uppercase()).map(|(start, _)| {
        let rest = &tex[start..];
        let length = match rest.as_bytes() {
            [_, b'_', b'{', ..] => rest.find('}').map_or(1, |end| end + 1),
            [_, b'_', b'0'..=b'9', ..] => 3,
            _ => 1,
        };
        &rest[..length]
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
