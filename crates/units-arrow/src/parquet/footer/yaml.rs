//! A YAML tree that keeps its tags, such as `!!omap`, which the crates' own trees lose.
//! An alias becomes a copy, so that one column's unit can change without another's.

use std::fmt::{self, Display, Formatter};

use foldhash::HashMap;
use saphyr_parser::{Event, Parser, ScalarStyle, Tag};

const MAX_DEPTH: usize = 64;
/// Aliases of aliases grow without bound.
const MAX_COPIED_BYTES: usize = 16 << 20;

#[derive(Clone)]
pub struct Node {
    pub tag: String,
    content: Content,
}

#[derive(Clone)]
enum Content {
    /// Only a plain scalar can be a number, a date and so on.
    Scalar {
        text: String,
        is_plain: bool,
    },
    Sequence(Vec<Node>),
    Mapping(Vec<(Node, Node)>),
}

impl Node {
    pub fn parse(text: &str) -> Option<Self> {
        let events = Parser::new_from_str(text).map_while(|found| Some(found.ok()?.0));
        let mut events =
            events.skip_while(|event| matches!(event, Event::StreamStart | Event::DocumentStart(_)));
        let first = events.next()?;
        Builder { events, anchors: HashMap::default(), copied: 0 }.node(first, 0)
    }

    pub fn quoted(text: &str) -> Self {
        Self { tag: String::new(), content: Content::Scalar { text: text.into(), is_plain: false } }
    }

    pub fn text(&self) -> Option<&str> {
        match &self.content {
            Content::Scalar { text, .. } => Some(text),
            _ => None,
        }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        let Content::Mapping(pairs) = &self.content else { return None };
        pairs.iter().find(|(name, _)| name.text() == Some(key)).map(|(_, value)| value)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Self> {
        let Content::Mapping(pairs) = &mut self.content else { return None };
        pairs.iter_mut().find(|(name, _)| name.text() == Some(key)).map(|(_, value)| value)
    }

    pub fn set(&mut self, key: &str, value: Self) {
        if let Some(old) = self.get_mut(key) {
            *old = value;
        } else if let Content::Mapping(pairs) = &mut self.content {
            pairs.push((Self::quoted(key), value));
        }
    }

    pub fn remove(&mut self, key: &str) -> Option<Self> {
        let Content::Mapping(pairs) = &mut self.content else { return None };
        let index = pairs.iter().position(|(name, _)| name.text() == Some(key))?;
        Some(pairs.remove(index).1)
    }

    /// The items of a sequence, or the values of a mapping.
    pub fn children(&mut self) -> Box<dyn Iterator<Item = &mut Self> + '_> {
        match &mut self.content {
            Content::Scalar { .. } => Box::new(std::iter::empty()),
            Content::Sequence(items) => Box::new(items.iter_mut()),
            Content::Mapping(pairs) => Box::new(pairs.iter_mut().map(|(_, value)| value)),
        }
    }
}

/// The flow style, on one line.
impl Display for Node {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.tag.is_empty() {
            write!(f, "{} ", self.tag)?;
        }
        match &self.content {
            Content::Scalar { text, is_plain: true } if text.is_empty() => f.write_str("null"),
            Content::Scalar { text, is_plain: true }
                if !text.contains([',', '[', ']', '{', '}', '?', '\n']) =>
            {
                f.write_str(text)
            }
            Content::Scalar { text, .. } => {
                f.write_str("\"")?;
                text.chars().try_for_each(|c| match c {
                    '"' | '\\' => write!(f, "\\{c}"),
                    ' '..='~' => write!(f, "{c}"),
                    _ => write!(f, "\\U{:08X}", u32::from(c)),
                })?;
                f.write_str("\"")
            }
            Content::Sequence(items) => {
                f.write_str("[")?;
                items.iter().try_for_each(|item| write!(f, "{item}, "))?;
                f.write_str("]")
            }
            Content::Mapping(pairs) => {
                f.write_str("{")?;
                pairs.iter().try_for_each(|(key, value)| write!(f, "{key}: {value}, "))?;
                f.write_str("}")
            }
        }
    }
}

struct Builder<I> {
    events: I,
    anchors: HashMap<usize, Node>,
    copied: usize,
}

impl<'a, I: Iterator<Item = Event<'a>>> Builder<I> {
    fn node(&mut self, event: Event<'a>, depth: usize) -> Option<Node> {
        let (anchor, tag, content) = match event {
            Event::Alias(anchor) => return self.copy(&self.anchors.get(&anchor)?.clone()),
            Event::Scalar(text, style, anchor, tag) => {
                (anchor, tag, Content::Scalar { text: text.into(), is_plain: style == ScalarStyle::Plain })
            }
            Event::SequenceStart(anchor, tag) => (anchor, tag, Content::Sequence(self.items(depth + 1)?)),
            Event::MappingStart(anchor, tag) => {
                let mut items = self.items(depth + 1)?.into_iter();
                (
                    anchor,
                    tag,
                    Content::Mapping(std::iter::from_fn(|| items.next().zip(items.next())).collect()),
                )
            }
            _ => return None,
        };
        let node = Node { tag: tag.as_deref().map(written).unwrap_or_default(), content };
        if anchor != 0 {
            let copy = self.copy(&node)?;
            self.anchors.insert(anchor, copy);
        }
        Some(node)
    }

    fn copy(&mut self, node: &Node) -> Option<Node> {
        self.copied += node.to_string().len();
        (self.copied <= MAX_COPIED_BYTES).then(|| node.clone())
    }

    fn items(&mut self, depth: usize) -> Option<Vec<Node>> {
        let mut items = Vec::new();
        loop {
            match self.events.next().filter(|_| depth <= MAX_DEPTH)? {
                Event::SequenceEnd | Event::MappingEnd => return Some(items),
                event => items.push(self.node(event, depth)?),
            }
        }
    }
}

fn written(Tag { handle, suffix }: &Tag) -> String {
    if handle == "!" { format!("!{suffix}") } else { format!("!<{handle}{suffix}>") }
}
