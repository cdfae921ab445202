#[doc = include_str!("core.md")]
pub mod core {}
#[doc = include_str!("angle.md")]
pub mod angle {}
#[doc = include_str!("area.md")]
pub mod area {}
#[doc = include_str!("chemistry.md")]
pub mod chemistry {}
#[doc = include_str!("electricity.md")]
pub mod electricity {}
#[doc = include_str!("energy.md")]
pub mod energy {}
#[doc = include_str!("information.md")]
pub mod information {}
#[doc = include_str!("kinds.md")]
pub mod kinds {}
#[doc = include_str!("length.md")]
pub mod length {}
#[doc = include_str!("levels.md")]
pub mod levels {}
#[doc = include_str!("light.md")]
pub mod light {}
#[doc = include_str!("mass.md")]
pub mod mass {}
#[doc = include_str!("mechanics.md")]
pub mod mechanics {}
#[doc = include_str!("physics.md")]
pub mod physics {}
#[doc = include_str!("pressure.md")]
pub mod pressure {}
#[doc = include_str!("ratios.md")]
pub mod ratios {}
#[doc = include_str!("roman.md")]
pub mod roman {}
#[doc = include_str!("temperature.md")]
pub mod temperature {}
#[doc = include_str!("time.md")]
pub mod time {}
#[doc = include_str!("ucum.md")]
pub mod ucum {}
#[doc = include_str!("volume.md")]
pub mod volume {}
#[doc = include_str!("words.md")]
pub mod words {}
#[doc = include_str!("constants.md")]
pub mod constants {}
#[doc = include_str!("prefixed.md")]
pub mod prefixed {}
#[doc = include_str!("decimal-bytes.md")]
pub mod decimal_bytes {}
#[doc = include_str!("imperial.md")]
pub mod imperial {}
#[doc = include_str!("household.md")]
pub mod household {}
