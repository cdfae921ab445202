//! `fields`, `get` and `set`.

use proc_macro2::TokenStream;
use quote::quote;

use super::input::Input;

pub fn expand(input: &Input) -> TokenStream {
    let (mut bounds, mut listed, mut get, mut set) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for field in &input.fields {
        let (member, quantity) = (&field.member, field.checked());
        let name = member.to_string().replace("r#", "");
        let held = field.wrap(field.read(quote!(self)));
        let made = field.unwrap(quote!(<#quantity as __rt::Field>::from_any(__value)?));
        bounds.extend(field.bounds(quote!(__rt::Field)));
        listed.push(quote!((#name, <#quantity as __rt::Field>::UNIT)));
        get.push(quote!(#name => <#quantity as __rt::Field>::to_any(&#held)));
        set.push(quote!(#name => { self.#member = #made; __rt::Result::Ok(()) }));
    }
    let ty = input.ty();
    let body = quote! {
        fn fields() -> &'static [(&'static str, __rt::AnyUnit)] {
            const { &[#(#listed),*] }
        }

        fn get(&self, __name: &str) -> ::core::option::Option<__rt::AnyQuantity> {
            match __name {
                #(#get,)*
                _ => ::core::option::Option::None,
            }
        }

        fn set(&mut self, __name: &str, __value: __rt::AnyQuantity) -> __rt::Result<()> {
            match __name {
                #(#set,)*
                _ => __rt::unknown_field(__name, <Self as __rt::Dimensioned>::fields()),
            }
        }
    };
    input.implement(quote!(__rt::Dimensioned for #ty), &bounds, body)
}
