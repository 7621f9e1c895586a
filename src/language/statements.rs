//! Input that runs over lines, as GAP wraps its output.

/// The length of the first statement with its semicolons, if it has them yet.
pub fn first_length(text: &str) -> Option<usize> {
    let (mut is_quoted, mut is_comment, mut before) = (false, false, ' ');
    let ends = |c: char| {
        is_quoted = c != '\n' && !is_comment && is_quoted != (c == '"' && (is_quoted || !before.is_ascii_digit()));
        is_comment = c != '\n' && (is_comment || c == '#' && !is_quoted);
        std::mem::replace(&mut before, c) != '\\' && c == ';' && !is_quoted && !is_comment
    };
    let end = text.find(ends)?;
    Some(text.len() - text[end..].trim_start_matches(';').len())
}

/// Whether a line looks like the start or the rest of a wrapped expression.
pub fn seems_wrapped(line: &str) -> bool {
    let code = line.split('#').next().unwrap_or_default();
    code.starts_with(' ') && code.trim_start().starts_with(['+', '-', '*']) || ends_open(code) || has_open_bracket(code)
}

/// Whether a line begins GAP's next answer, after some that has no semicolon. GAP indents the rest of an answer,
/// unless it has broken a number with a backslash.
pub fn begins_anew(pending: &str, line: &str) -> bool {
    let last = pending
        .lines()
        .rev()
        .map(|line| line.split('#').next().unwrap_or_default())
        .find(|code| !code.trim().is_empty());
    let is_complete = || {
        last.is_some_and(|last| !last.trim_end().ends_with(['\\', '=', '<', '>']) && !ends_open(last))
            && !has_open_bracket(pending)
    };
    let is_assignment = || pending.split_once(":=").is_some_and(|(name, _)| !name.contains('('));
    let starts = |c: char| c.is_alphanumeric() || "([\"".contains(c) || c == '-' && !is_assignment();
    line.starts_with(starts) && is_complete()
}

fn ends_open(code: &str) -> bool {
    code.trim_end().ends_with(['+', '-', '*', '/', '^', ','])
}

fn has_open_bracket(code: &str) -> bool {
    code.matches(['(', '[', '{']).count() > code.matches([')', ']', '}']).count()
}
