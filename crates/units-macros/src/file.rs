//! `units!`: finds the file, and wraps what it gives.

use std::path::PathBuf;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

use crate::check::{self, model::Model};
use crate::emit;
use crate::tokens::{Call, Result, error, flatten, source, string};

pub fn variable(name: &str) -> String {
    std::env::var(name).unwrap_or_default()
}

/// The text of the file, and source for its modules.
fn expand(input: TokenStream, base: &Model) -> Result<(String, TokenStream)> {
    let input = flatten(input);
    let span = input.first().map_or(Span::call_site(), TokenTree::span);
    let Some(name) = input.first().and_then(string).filter(|_| input.len() == 1) else {
        return Err(error(span, "expected the path of a file: write units!(\"units.toml\")"));
    };
    let path = PathBuf::from(variable("CARGO_MANIFEST_DIR")).join(&name);
    let bytes = std::fs::read(&path).map_err(|cause| {
        error(span, &format!("{name}: cannot read the file ({}): give its path from the directory of this crate's Cargo.toml", cause.kind()))
    })?;
    let text = String::from_utf8(bytes).map_err(|cause| {
        let line = cause.as_bytes()[..cause.utf8_error().valid_up_to()].split(|byte| *byte == b'\n').count();
        error(span, &format!("{name}:{line}: the file is not UTF-8: save it in that encoding"))
    })?;
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
    let seed = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"].map(variable).join(" ");
    let model =
        check::file(&text, base, &seed).map_err(|problem| error(span, &problem.in_file(&name, &text)))?;
    // Naming the file makes Cargo rebuild when it changes.
    let modules = format!(
        "const _: &[u8] = include_bytes!({:?}); {}",
        path.to_string_lossy(),
        emit::modules(&model, base)
    );
    Ok((text, source(&modules)?))
}

/// The core's own file. Beside its modules comes a macro that hands its text to the other macros,
/// which is how they know the built-in units.
pub fn built_in(input: TokenStream) -> Result<TokenStream> {
    let (text, modules) = expand(input, &Model::default())?;
    let lines: Vec<&str> = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect();
    let text = source(&format!("r####\"{}\"####", lines.join("\n")))?;
    Ok(quote! {
        use crate::__private as rt;
        #modules

        #[doc(hidden)]
        #[macro_export]
        macro_rules! __with_built_in {
            ($name:ident $($input:tt)*) => { $crate::__private::$name! { $crate #text $($input)* } };
        }
        pub use __with_built_in as with_built_in;
    })
}

pub fn users(input: TokenStream) -> Result<TokenStream> {
    let Call { core, built_in, input } = Call::new(input)?;
    // After a mistake the functions are still there, so that it stays one error.
    let (modules, catalog, exports) = match expand(input, &built_in) {
        Ok((_, modules)) => (
            modules,
            quote!(defs::TABLE),
            quote!(
                pub use self::__units::{constants, dimensions, kinds::*, labels::*, units::*};
            ),
        ),
        Err(mistake) => (TokenStream::new(), quote!(rt::defs::TABLE), mistake.into_compile_error()),
    };
    Ok(quote! {
        #[allow(unused, missing_docs)]
        mod __units {
            use #core::__private as rt;
            #modules
            rt::catalog_items!(#catalog);
        }
        #[allow(unused_imports)]
        pub use self::__units::functions::*;
        #[allow(unused_imports)]
        #exports
    })
}
