#[doc = units_macros::page!("docs/units/core.md")]
pub mod core {}
#[doc = units_macros::page!("docs/units/angle.md")]
pub mod angle {}
#[doc = units_macros::page!("docs/units/area.md")]
pub mod area {}
#[doc = units_macros::page!("docs/units/chemistry.md")]
pub mod chemistry {}
#[doc = units_macros::page!("docs/units/electricity.md")]
pub mod electricity {}
#[doc = units_macros::page!("docs/units/energy.md")]
pub mod energy {}
#[doc = units_macros::page!("docs/units/information.md")]
pub mod information {}
#[doc = units_macros::page!("docs/units/kinds.md")]
pub mod kinds {}
#[doc = units_macros::page!("docs/units/length.md")]
pub mod length {}
#[doc = units_macros::page!("docs/units/levels.md")]
pub mod levels {}
#[doc = units_macros::page!("docs/units/light.md")]
pub mod light {}
#[doc = units_macros::page!("docs/units/mass.md")]
pub mod mass {}
#[doc = units_macros::page!("docs/units/mechanics.md")]
pub mod mechanics {}
#[doc = units_macros::page!("docs/units/physics.md")]
pub mod physics {}
#[doc = units_macros::page!("docs/units/pressure.md")]
pub mod pressure {}
#[doc = units_macros::page!("docs/units/ratios.md")]
pub mod ratios {}
#[doc = units_macros::page!("docs/units/roman.md")]
pub mod roman {}
#[doc = units_macros::page!("docs/units/temperature.md")]
pub mod temperature {}
#[doc = units_macros::page!("docs/units/time.md")]
pub mod time {}
#[doc = units_macros::page!("docs/units/ucum.md")]
pub mod ucum {}
#[doc = units_macros::page!("docs/units/volume.md")]
pub mod volume {}
#[doc = units_macros::page!("docs/units/words.md")]
pub mod words {}
#[doc = units_macros::page!("docs/units/constants.md")]
pub mod constants {}
#[doc = units_macros::page!("docs/units/prefixed.md")]
pub mod prefixed {}
#[doc = units_macros::page!("docs/units/decimal-bytes.md")]
pub mod decimal_bytes {}
#[doc = units_macros::page!("docs/units/imperial.md")]
pub mod imperial {}
#[doc = units_macros::page!("docs/units/household.md")]
pub mod household {}
