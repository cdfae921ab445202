//! The containers that allocate. None reserves room by a length that the data claims.

extern crate alloc;

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::iter;
use core::marker::PhantomData;
#[cfg(feature = "std")]
use {
    core::hash::{BuildHasher, Hash},
    std::collections::{HashMap, HashSet},
};

use serde_core::de::{MapAccess, SeqAccess, Visitor};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::form::{Load, Loading, Save, Saving};
use crate::Catalog;

/// Collects a sequence of `F` into a `C`.
struct Items<C, F>(PhantomData<(C, F)>);

impl<'de, Form, C: FromIterator<F>, F: Load<'de, Form>> Visitor<'de> for Loading<'_, Form, Items<C, F>> {
    type Value = C;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<C, A::Error> {
        iter::from_fn(|| items.next_element_seed(self.item::<F>()).transpose()).collect()
    }
}

/// Collects a map from `K` to `F` into a `C`.
struct Entries<C, K, F>(PhantomData<(C, K, F)>);

impl<'de, Form, C, K, F> Visitor<'de> for Loading<'_, Form, Entries<C, K, F>>
where
    C: FromIterator<(K, F)>,
    K: Deserialize<'de>,
    F: Load<'de, Form>,
{
    type Value = C;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<C, A::Error> {
        iter::from_fn(|| entries.next_entry_seed(PhantomData::<K>, self.item::<F>()).transpose()).collect()
    }
}

macro_rules! sequence {
    ($sequence:ty $(, $hasher:ident)? $(where $($bounds:tt)*)?) => {
        impl<Form, F: Save<Form> $(, $hasher)?> Save<Form> for $sequence {
            fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self.iter().map(Saving::new))
            }
        }

        impl<'de, Form, F: Load<'de, Form> $(, $hasher)?> Load<'de, Form> for $sequence $(where $($bounds)*)? {
            fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_seq(Loading::<Form, Items<Self, F>>::new(catalog))
            }
        }
    };
}

macro_rules! map {
    ($map:ty $(, $hasher:ident)? where $($bounds:tt)*) => {
        impl<Form, K: Serialize, F: Save<Form> $(, $hasher)?> Save<Form> for $map {
            fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.iter().map(|(key, field)| (key, Saving::new(field))))
            }
        }

        impl<'de, Form, K: Deserialize<'de>, F: Load<'de, Form> $(, $hasher)?> Load<'de, Form> for $map
        where
            $($bounds)*
        {
            fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_map(Loading::<Form, Entries<Self, K, F>>::new(catalog))
            }
        }
    };
}

sequence!(Vec<F>);
sequence!(VecDeque<F>);
sequence!(Box<[F]>);
sequence!(BTreeSet<F> where F: Ord);
map!(BTreeMap<K, F> where K: Ord);
#[cfg(feature = "std")]
sequence!(HashSet<F, H>, H where F: Eq + Hash, H: BuildHasher + Default);
#[cfg(feature = "std")]
map!(HashMap<K, F, H>, H where K: Eq + Hash, H: BuildHasher + Default);
