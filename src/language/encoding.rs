//! Bytes to text, however an editor or a shell saved them.

/// Whether the bytes start as UTF-16 does, with a byte-order mark or with an ASCII character; and if so, big-endian.
pub fn utf16_order(bytes: &[u8]) -> Option<bool> {
    match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => Some(false),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => Some(true),
        _ => None,
    }
}

/// It is Latin-1, but for these 32 bytes.
fn windows_1252(byte: u8) -> char {
    let own = byte.checked_sub(0x80).and_then(|place| "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ".chars().nth(place.into()));
    own.unwrap_or(byte.into())
}

/// Reads UTF-8 or UTF-16, and takes anything else for Windows-1252. Every line then ends in a line feed, and there is no byte-order mark.
pub fn decode(bytes: &[u8]) -> String {
    let text = match utf16_order(bytes) {
        Some(big_endian) => {
            let unit =
                |pair: &[u8]| u16::from_le_bytes([pair[usize::from(big_endian)], pair[usize::from(!big_endian)]]);
            String::from_utf16_lossy(&bytes.chunks_exact(2).map(unit).collect::<Vec<_>>())
        }
        None => str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(windows_1252).collect(), String::from),
    };
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

/// Blanks the Markdown fences around pasted text, and keeps the numbers of its lines.
pub fn unfenced(text: &str) -> String {
    let is_fence = |line: &str| ["```", "~~~"].iter().any(|fence| line.trim_start().starts_with(fence));
    text.lines().map(|line| if is_fence(line) { "" } else { line }).collect::<Vec<_>>().join("\n")
}
