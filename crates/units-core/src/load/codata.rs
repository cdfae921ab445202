//! The constants of `more::constants`, for a program that learns their names at run time.

use crate::{Catalog, Error};

impl Catalog {
    /// This catalog with the constants of CODATA 2022, for [`constant`](Self::constant). They count as one
    /// file, so it fails if the catalog has [`MAX_FILES`](crate::limits::MAX_FILES) already.
    ///
    /// ```
    /// let radius = units_core::Catalog::BUILT_IN.load_codata()?.constant("BOHR_RADIUS");
    /// assert_eq!(radius, Some(units_core::units::m(5.291_772_105_44e-11).into()));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn load_codata(&self) -> Result<Self, Error> {
        self.load(include_str!("../../../../catalogs/constants.toml"))
    }
}
