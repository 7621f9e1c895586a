//! Reads a catalogue from gettext's PO format, with its rule for plurals.

use super::catalogue::{Catalogue, PLURAL_TABLE_LENGTH};

/// Arabic's is about a hundred.
const LONGEST_RULE: usize = 400;

impl Catalogue {
    /// A failure says what is wrong, for a translator.
    pub fn from_po(text: &str) -> Result<Self, String> {
        let lines: Vec<&str> = text.trim_start_matches('\u{feff}').lines().map(str::trim).collect();
        if let Some(index) = lines.iter().position(|line| !is_well_formed(line)) {
            return Err(format!("line {} is not a comment, a keyword with its text, or text in quotes", index + 1));
        }
        let file = polib::po_file::parse_from_reader(lines.join("\n").as_bytes()).map_err(|error| error.to_string())?;
        let tag = file.metadata.language.trim().replace('_', "-");
        if tag.is_empty() {
            return Err("its header names no Language".into());
        }
        let rule = &file.metadata.plural_rules.expr;
        let plurals: Option<Vec<u8>> = (0..PLURAL_TABLE_LENGTH as u64).map(|count| plural_form(rule, count)).collect();
        let plurals = plurals.ok_or("its Plural-Forms hold no rule that gettext could follow")?;
        let entries = file.messages().filter(|entry| !entry.is_fuzzy()).map(|entry| {
            let forms = entry.msgstr().map(|form| vec![form.to_owned()]).or(entry.msgstr_plural().cloned());
            (entry.msgid().to_owned(), forms.unwrap_or_default())
        });
        Ok(Self { tag, plurals, messages: entries.collect() })
    }
}

/// polib passes over some faulty lines, and panics on others.
fn is_well_formed(line: &str) -> bool {
    let Some((keyword, rest)) = line.split_once('"').filter(|_| !line.starts_with('#')) else {
        return line.is_empty() || line.starts_with('#');
    };
    let is_keyword = matches!(keyword, "" | "msgctxt " | "msgid " | "msgid_plural " | "msgstr ")
        || (0..10).any(|form| keyword == format!("msgstr[{form}] "));
    is_keyword && rest.ends_with('"')
}

fn plural_form(rule: &str, count: u64) -> Option<u8> {
    let compact: String = rule.split_whitespace().collect();
    let mut reader = Rule { rest: Some(&compact[..]).filter(|rule| rule.len() <= LONGEST_RULE)?, count };
    let form = reader.choice()?;
    reader.rest.trim_end_matches(';').is_empty().then_some(form.try_into().ok()?)
}

/// Evaluates an expression in C as it reads it.
struct Rule<'a> {
    rest: &'a str,
    count: u64,
}

/// From the loosest to the tightest.
const OPERATORS: [&[&str]; 5] = [&["||"], &["&&"], &["==", "!="], &["<=", ">=", "<", ">"], &["%"]];

impl Rule<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn choice(&mut self) -> Option<u64> {
        let condition = self.operation(0)?;
        if !self.take("?") {
            return Some(condition);
        }
        let if_true = self.choice()?;
        let if_false = self.take(":").then(|| self.choice())??;
        Some(if condition != 0 { if_true } else { if_false })
    }

    fn operation(&mut self, level: usize) -> Option<u64> {
        let Some(operators) = OPERATORS.get(level) else { return self.operand() };
        let mut left = self.operation(level + 1)?;
        while let Some(&operator) = operators.iter().find(|operator| self.take(operator)) {
            let right = self.operation(level + 1)?;
            left = match operator {
                "||" => u64::from(left != 0 || right != 0),
                "&&" => u64::from(left != 0 && right != 0),
                "==" => u64::from(left == right),
                "!=" => u64::from(left != right),
                "<=" => u64::from(left <= right),
                ">=" => u64::from(left >= right),
                "<" => u64::from(left < right),
                ">" => u64::from(left > right),
                _ => left.checked_rem(right)?,
            };
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<u64> {
        if self.take("n") {
            Some(self.count)
        } else if self.take("!") {
            Some(u64::from(self.operand()? == 0))
        } else if self.take("(") {
            self.choice().filter(|_| self.take(")"))
        } else {
            let length = self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len());
            let (digits, rest) = self.rest.split_at(length);
            self.rest = rest;
            digits.parse().ok()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plural_rules_are_followed() {
        let russian = "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)";
        assert_eq!([0, 1, 2, 5, 11, 21, 112, 122].map(|n| plural_form(russian, n).unwrap()), [2, 0, 1, 2, 2, 0, 2, 1]);
        assert_eq!([0, 1, 2].map(|n| plural_form("n > 1;", n).unwrap()), [0, 0, 1]);
        for faulty in ["", "n %", "n % 0", "(n", "n ? 1", "exit()", &"(".repeat(100_000)] {
            assert_eq!(plural_form(faulty, 1), None);
        }
    }
}
