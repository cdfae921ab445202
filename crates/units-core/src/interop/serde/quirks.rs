//! What particular formats, and serde itself, do to data on its way here.

use core::any::type_name;

use serde_core::Deserializer;

/// quick-xml offers an element as a map, with its text under this key.
pub(super) const XML_TEXT: &str = "$text";

/// With `arbitrary_precision`, serde_json offers a number as a map, with its digits under this key.
pub(super) const JSON_DIGITS: &str = "$serde_json::private::Number";

/// Whether `D` replays what serde has buffered for `flatten`, `untagged` or `tag`.
///
/// The buffer claims to be human-readable whatever the format is, and fails when it is asked for a
/// 128-bit integer. A deserializer can be asked only once, so its name is all that can tell.
pub(super) fn is_buffer<D>() -> bool {
    let name = type_name::<D>();
    name.starts_with("serde::") && name.contains("::Content")
}

/// Whether the data comes from a binary format. In the buffer, only the format's error type is left.
pub(super) fn is_binary<'de, D: Deserializer<'de>>(deserializer: &D) -> bool {
    let is_from = |format: &&str| type_name::<D::Error>().contains(format);
    !deserializer.is_human_readable()
        || (is_buffer::<D>() && ["ciborium", "cbor", "rmp_serde"].iter().any(is_from))
}
