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

/// UTF-8 with a few stray bytes is still UTF-8. In Windows-1252, “ß” before a quotation mark only looks like it.
fn eight_bit(bytes: &[u8]) -> String {
    let is_telling = |c: &char| !c.is_ascii() && !('\u{7c0}'..='\u{7ff}').contains(c);
    let sound: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(is_telling).count()).sum();
    if bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>() > sound {
        return bytes.iter().copied().map(windows_1252).collect();
    }
    bytes
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().copied().map(windows_1252)))
        .collect()
}

/// Whether text that is taken for Windows-1252 looks like Cyrillic or East Asian text in an old encoding. Western
/// words have an accented letter or two among plain ones.
pub fn may_be_garbled(bytes: &[u8]) -> bool {
    let is_foreign = |word: &[u8]| {
        let high = word.iter().filter(|byte| !byte.is_ascii()).count();
        let has_rare = word.iter().any(|byte| [0x81, 0x83, 0x8d, 0x8f, 0x90, 0x9d].contains(byte));
        std::str::from_utf8(word).is_err() && (has_rare || high >= 2 && 3 * high > 2 * word.len())
    };
    let is_break = |byte: &u8| byte.is_ascii() && !byte.is_ascii_alphabetic();
    utf16_order(bytes).is_none() && bytes.split(is_break).any(is_foreign)
}

/// Reads UTF-8 or UTF-16, and takes anything else for Windows-1252. Every line then ends in a line feed, and there is no byte-order mark.
pub fn decode(bytes: &[u8]) -> String {
    let text = match utf16_order(bytes) {
        Some(big_endian) => {
            let unit =
                |pair: &[u8]| u16::from_le_bytes([pair[usize::from(big_endian)], pair[usize::from(!big_endian)]]);
            String::from_utf16_lossy(&bytes.chunks_exact(2).map(unit).collect::<Vec<_>>())
        }
        None => eight_bit(bytes),
    };
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

/// Blanks the Markdown fences around pasted text, and its comment lines, and keeps the numbers of its lines.
pub fn unfenced(text: &str) -> String {
    let is_fence = |line: &str| ["```", "~~~", "//"].iter().any(|fence| line.trim_start().starts_with(fence));
    text.lines().map(|line| if is_fence(line) { "" } else { line }).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::{decode, may_be_garbled};

    #[test]
    fn old_encodings_of_other_alphabets_are_noticed() {
        let [cyrillic, chinese, japanese] =
            [&b": \xea\xf0\xf3\xe3."[..], b": \xd4\xb2\xd0\xc4\xb5\xe3", b": \x89\x7e\x82\xf0"];
        assert!([cyrillic, chinese, japanese].into_iter().all(may_be_garbled));
        assert!(
            ![&b"Gr\xf6\xdfe \x84Fu\xdf\x93 \xe0 \xe9t\xe9"[..], "круг 圆".as_bytes()].into_iter().any(may_be_garbled)
        );
    }

    #[test]
    fn a_stray_byte_does_not_spoil_utf8() {
        assert_eq!(decode(b"D\xc3\xbcrer \x96"), "Dürer –");
        assert_eq!(decode(b"\x84Fu\xdf\x93"), "„Fuß“");
    }
}
