//! Step two: entries become a [`Model`] in which every name is resolved and every rule holds.

mod collisions;
mod declare;
mod define;
pub mod lookup;
pub mod model;
pub mod naming;
mod order;
mod verify;

use std::sync::{Arc, Mutex, PoisonError};

use crate::problem::Result;
use crate::read;
pub use collisions::built_in_meaning;
use model::Model;

/// The model of a file that builds on `base`. `seed` tells its units from those of other crates.
pub fn file(text: &str, base: &Model, seed: &str) -> Result<Model> {
    let mut model = declare::all(read::file(text)?, base, naming::hash(0, &[seed, text].concat()))?;
    collisions::check(&model, base)?;
    order::define_all(&mut model)?;
    verify::all(&mut model)?;
    Ok(model)
}

/// The model of the built-in file, which is checked once however many macros need it.
pub fn built_in(text: &str) -> Result<Arc<Model>> {
    static LAST: Mutex<Option<(String, Arc<Model>)>> = Mutex::new(None);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((known, model)) = &*last
        && known == text
    {
        return Ok(model.clone());
    }
    let model = Arc::new(file(text, &Model::default(), "")?);
    *last = Some((text.to_owned(), model.clone()));
    Ok(model)
}
