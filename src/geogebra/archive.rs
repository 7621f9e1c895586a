//! The zip and the XML of a .ggb file, as a tree.

use std::io::{Cursor, Read};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::result::ZipError;

use crate::error::{Error, Result};
use crate::typed::encoding;
use crate::typeset::say;

/// Of each XML file. Pictures and scripts are never unpacked.
const MOST_MEGABYTES: u64 = 20;
const DEEPEST: usize = 64;
/// Nothing else is kept.
const TAGS: &str = "geogebra construction macro macroInput macroOutput command input output expression element coords \
                    value caption labelMode";

#[derive(Debug, Default)]
pub struct Node {
    pub tag: String,
    attributes: Vec<(String, String)>,
    pub children: Vec<Node>,
}

impl Node {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|attribute| attribute.0 == name).map(|attribute| attribute.1.as_str())
    }

    pub fn child(&self, tag: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.tag == tag)
    }

    /// A child's attributes `a0`, `a1`, …, in that order.
    pub fn numbered(&self, tag: &str) -> Vec<&str> {
        let attributes = self.child(tag).into_iter().flat_map(|child| &child.attributes);
        let mut found: Vec<(usize, &str)> = attributes
            .filter_map(|(name, value)| Some((name.strip_prefix('a')?.parse().ok()?, value.as_str())))
            .collect();
        found.sort();
        found.into_iter().map(|entry| entry.1).collect()
    }
}

/// Whether it is a zip, or the XML out of one.
pub fn is_file(bytes: &[u8]) -> bool {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    is_zip(bytes) || start.trim_start_matches('\u{feff}').trim_start().starts_with('<') && start.contains("<geogebra")
}

fn is_zip(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..])
}

/// The root of the construction's XML, and that of the macros' if there is one.
pub fn unpack(bytes: &[u8]) -> Result<Vec<Node>> {
    if !is_zip(bytes) {
        return Ok(vec![tree(bytes)?]);
    }
    let main = entry(bytes, "geogebra.xml")?.ok_or_else(|| {
        Error::bad_input(say!("This zip holds no geogebra.xml. In GeoGebra, save the construction as a .ggb file."))
    })?;
    [Some(main), entry(bytes, "geogebra_macro.xml")?].iter().flatten().map(|xml| tree(xml)).collect()
}

fn too_large() -> Error {
    Error::over_limit(say!(
        "The GeoGebra file's XML is over the limit of {limit} MB, unpacked.",
        limit = MOST_MEGABYTES
    ))
}

fn entry(bytes: &[u8], name: &str) -> Result<Option<Vec<u8>>> {
    let damaged = || Error::bad_input(say!("The GeoGebra file is damaged, and cannot be unpacked. Save it again."));
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let file = match zip.by_name(name) {
        Ok(file) => file,
        Err(ZipError::FileNotFound) => return Ok(None),
        Err(_) => return Err(damaged()),
    };
    let limit = MOST_MEGABYTES * 1_000_000;
    if file.size() > limit {
        return Err(too_large());
    }
    // The size that it declares may be false.
    let mut xml = Vec::new();
    file.take(limit + 1).read_to_end(&mut xml).map_err(|_| damaged())?;
    Ok(Some(xml))
}

fn node(start: &BytesStart) -> Option<Node> {
    let mut node = Node { tag: start.name().0.into(), ..Node::default() };
    if TAGS.split(' ').any(|tag| tag == node.tag) {
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute.ok()?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).ok()?;
            node.attributes.push((attribute.key.0.into(), value.into()));
        }
    }
    Some(node)
}

fn tree(bytes: &[u8]) -> Result<Node> {
    if bytes.len() as u64 > MOST_MEGABYTES * 1_000_000 {
        return Err(too_large());
    }
    let damaged = || Error::bad_input(say!("The GeoGebra file is damaged: its XML cannot be read. Save it again."));
    let text = encoding::decode(bytes);
    let mut reader = quick_xml::Reader::from_str(&text);
    let mut open: Vec<Node> = Vec::new();
    loop {
        let finished = match reader.read_event().map_err(|_| damaged())? {
            Event::Start(_) if open.len() == DEEPEST => {
                return Err(Error::over_limit(say!(
                    "The GeoGebra file's XML nests more than {limit} deep.",
                    limit = DEEPEST
                )));
            }
            Event::Start(start) => {
                open.push(node(&start).ok_or_else(damaged)?);
                continue;
            }
            Event::Empty(start) => node(&start),
            Event::End(_) => open.pop(),
            Event::Eof => None,
            _ => continue,
        };
        let finished = finished.ok_or_else(damaged)?;
        match open.last_mut() {
            None if finished.tag == "geogebra" => return Ok(finished),
            None => return Err(damaged()),
            Some(parent) if !finished.attributes.is_empty() || !finished.children.is_empty() => {
                parent.children.push(finished);
            }
            Some(_) => {}
        }
    }
}
