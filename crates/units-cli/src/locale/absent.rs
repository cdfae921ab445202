//! A build without the feature `locale`.

use crate::failure::{Failure, Result};
use crate::settings::Settings;
use crate::target::Answer;
use crate::words::Piece;

pub enum Locale {}

impl Locale {
    pub fn apply(_: Settings, _: Option<&str>, _: Option<&str>) -> Result<Settings> {
        let failure =
            Failure::new("--locale and --usage need the feature \"locale\", which this build lacks");
        Err(failure.hint("install it with: cargo install --path crates/units-cli --features locale"))
    }

    pub fn answer(&self, _: &Settings, _: Piece<'_>, _: Option<Piece<'_>>) -> Result<(Answer, String)> {
        match *self {}
    }
}
