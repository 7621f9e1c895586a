//! Input that runs over lines, as GAP wraps its output.

use crate::typed::is_quote;

/// The length of the first statement with its semicolons, if it has them yet.
pub fn first_length(text: &str) -> Option<usize> {
    let (mut is_quoted, mut is_comment, mut before) = (false, false, ' ');
    let ends = |c: char| {
        is_quoted = c != '\n' && !is_comment && is_quoted != (is_quote(c) && (is_quoted || !before.is_ascii_digit()));
        is_comment = c != '\n' && (is_comment || c == '#' && !is_quoted);
        std::mem::replace(&mut before, c) != '\\' && c == ';' && !is_quoted && !is_comment
    };
    let end = text.find(ends)?;
    Some(text.len() - text[end..].trim_start_matches(';').len())
}

/// Whether a line looks like the start or the rest of a wrapped expression.
pub fn seems_wrapped(line: &str) -> bool {
    let code = line.split('#').next().unwrap_or_default();
    code.starts_with(' ') && code.trim_start().starts_with(['+', '-', '*']) || ends_open(code) || opened(code) > 0
}

/// Tells where each of GAP's answers begins, since they have no semicolons. GAP indents the rest of an answer, unless
/// it has broken a number with a backslash.
#[derive(Default)]
pub struct Answers {
    open_brackets: isize,
    /// The lines so far could be a whole answer.
    could_end: bool,
    /// They are an assignment, and so were typed. Then a minus sign goes on.
    is_assignment: bool,
}

impl Answers {
    /// Takes each line in turn.
    pub fn begins_one(&mut self, line: &str) -> bool {
        let starts = |c: char| c.is_alphanumeric() || "([\"".contains(c) || c == '-' && !self.is_assignment;
        let begins = self.could_end && self.open_brackets <= 0 && line.starts_with(starts);
        let mut code = line.split('#').next().unwrap_or_default().trim_end();
        if begins || code.contains(';') {
            (*self, code) = (Self::default(), code.rsplit(';').next().unwrap_or_default());
        }
        if !code.is_empty() {
            self.is_assignment |=
                self.open_brackets == 0 && code.split_once(":=").is_some_and(|(name, _)| !name.contains('('));
            self.open_brackets += opened(code);
            self.could_end = !ends_open(code) && !code.ends_with(['\\', '=', '<', '>']);
        }
        begins
    }
}

fn ends_open(code: &str) -> bool {
    code.trim_end().ends_with(['+', '-', '*', '/', '^', ','])
}

/// How many more brackets it opens than it closes.
fn opened(code: &str) -> isize {
    code.matches(['(', '[', '{']).count() as isize - code.matches([')', ']', '}']).count() as isize
}
