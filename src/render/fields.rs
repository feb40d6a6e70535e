//! Records and lists, as templates read them.

use serde::ser::{Serialize, SerializeStruct, Serializer};
use tera::Value;

pub struct Fields(pub Vec<(&'static str, Value)>);

impl Fields {
    /// With room for those that a numbered block gets afterwards.
    pub fn new<const COUNT: usize>(first: [(&'static str, Value); COUNT]) -> Self {
        let mut all = Vec::with_capacity(COUNT + 3);
        all.extend(first);
        Self(all)
    }
}

macro_rules! fields {
    ($($name:ident: $value:expr),* $(,)?) => { Fields::new([$((stringify!($name), Value::from($value))),*]) };
}
pub(super) use fields;

pub fn list(items: impl IntoIterator<Item = Value>) -> Value {
    items.into_iter().collect::<Vec<_>>().into()
}

/// Tera would copy a map into one of its own; from a struct it builds only that one.
impl From<Fields> for Value {
    fn from(fields: Fields) -> Self {
        Self::from_serializable(&fields)
    }
}

impl Serialize for Fields {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut record = serializer.serialize_struct("", self.0.len())?;
        self.0.iter().try_for_each(|(name, value)| record.serialize_field(name, value))?;
        record.end()
    }
}
