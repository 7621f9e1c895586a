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
    let count = |signs: [char; 2]| code.matches(signs).count();
    code.starts_with(' ') && code.trim_start().starts_with(['+', '-', '*'])
        || code.trim_end().ends_with(['+', '-', '*', '/', '^', ','])
        || count(['(', '[']) > count([')', ']'])
}
