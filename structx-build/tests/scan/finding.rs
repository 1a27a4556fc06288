//! Where in a file records are found, and where they are not.

use crate::folder::Folder;

#[test]
fn records_are_found_wherever_rustc_meets_them() {
    let text = r#"
        fn f() { println!("{:?}", vec![structx! { a: structx::structx!(b: 1) }]); }
        macro_rules! m { ($v:expr, $($w:tt)*) => { $crate::structx! { c: $v, d: $($w),* } }; }
        type T = Vec<Structx![e: u8]>;
        #[structx::named_args] #[inline] pub(crate) fn g<T: Fn(u8) -> u8, const N: usize = { 1 }>(&self, f: T) {}
        fn h() { pick!(x.y, &mut z.g, h = 0); structx /* note */ ! { i }; structx! { not_a_shape: 1, ..base }; }
        shapes! { { j, k }, { l } }
    "#;
    assert_eq!(Folder::new("places").file("src/lib.rs", text).shapes(), "a b c+d e f g+h i j+k l");
}

#[test]
fn text_that_only_looks_like_a_record_is_passed_over() {
    let text = r####"
        // structx! { a }
        /* /* nested */ structx! { b } */
        //// structx! { c }
        const S: [&str; 3] = ["\" structx! { d }", r##"" "# structx! { e }"##, "\\"];
        fn f<'a>(x: &'a u8) { ('"', '\'', b'"', br"\", c"structx! { f }"); structx! { real }; }
    "####;
    assert_eq!(Folder::new("lookalikes").file("src/lib.rs", text).shapes(), "real");
}

#[test]
fn aliases_are_followed_across_files() {
    let folder = Folder::new("aliases");
    folder
        .file("src/a.rs", "fn f() { third! { a: 1 } } #[by_name] fn g(b: u8) {}")
        .file("src/b.rs", "pub use crate::c::second as third;")
        .file(
            "src/c.rs",
            "pub use renamed::{named_args::{args as second, named_args as by_name}};",
        );
    assert_eq!(folder.shapes(), "a b");
}

#[test]
fn code_in_every_form_of_documentation_is_read() {
    let text = r##"
        #![doc = include_str!("../README.md")]
        //! It's "prose, with src/*.rs in it.
        //! ```
        //! # let _ = structx! {
        //! #     a: 1,
        //! # };
        //! ```
        /**
         * ~~~rust
         * structx! { b: "```" };
         * ~~~
         */
        fn f() {}
        /// ```
        /// "never closed
        fn g() {}
        /// Indented:
        ///
        ///     structx! { c };
        #[doc = "```\nstructx! { d }\n```"]
        #[cfg_attr(doctest, doc = concat!("```\n", include_str!("../example.rs"), "```"))]
        fn h() {}
    "##;
    let readme = "> ```\n> structx! {\n> f }\n> ```\n\n1. ````\n   structx! { g }\n   ````";
    let folder = Folder::new("docs");
    folder.file("src/lib.rs", text).file("README.md", readme).file("example.rs", "structx! { e }");
    assert_eq!(folder.shapes(), "a b c d e f g");
}

#[test]
fn paths_and_includes_are_followed_out_of_the_standard_folders() {
    let folder = Folder::new("links");
    let root = r#"
        #[path = "../far/a.rs"] mod a;
        #[cfg_attr(windows, path = r"../far/c.txt")] mod c;
        #[path = "../far"] mod inline { mod d; }
        const E: u8 = include!(concat!(env!("CARGO_MANIFEST_DIR"), "/far/e.in"));
    "#;
    folder
        .file("src/lib.rs", root)
        .file("far/a.rs", "mod b; structx! { a } include!(\"a.rs\");")
        .file("far/b/mod.rs", "structx! { b }")
        .file("far/c.txt", "structx! { c }")
        .file("far/d.rs", "structx! { d }")
        .file("far/e.in", "structx! { e: 1 }.e")
        .file("far/unused.rs", "structx! { unused }");
    assert_eq!(folder.shapes(), "a b c d e");
}

#[test]
fn other_packages_and_build_output_are_passed_over() {
    let folder = Folder::new("foreign");
    folder
        .file("src/target/mod.rs", "structx! { own }")
        .file("examples/nested/Cargo.toml", "")
        .file("examples/nested/src/main.rs", "structx! { nested }")
        .file("tests/output/CACHEDIR.TAG", "")
        .file("tests/output/made.rs", "structx! { made }");
    assert_eq!(folder.shapes(), "own");
}

#[test]
fn docs_are_read_whatever_their_fences_and_macros() {
    let text = r##"
        #[cfg_attr(feature = "std", doc = "```")]
        #[cfg_attr(not(feature = "std"), doc = "```ignore")]
        /// structx! { a }
        /// ```
        fn f() {}
        /// ```
        #[doc = concat!("structx! { b: ", 1, stringify!(u8), ", c: ", env!("X"), " }")]
        /// ```
        #[doc = ::core::concat!("```\n", include_str!("../example.txt"), "\n```")]
        fn g() {}
        /// A 5" nail.
        /// - In a list:
        ///
        ///       structx! { e: "" };
        ///
        /// [^note]: ```
        ///     structx! { f };
        /// ````
        /// structx! { g: r#"
        /// ```
        /// "#, h };
        /// ````
        fn h() {}
        doctest!(include_str!("../guide.md"));
    "##;
    let folder = Folder::new("any-docs");
    folder
        .file("src/lib.rs", text)
        .file("example.txt", "structx! { d }")
        .file("guide.md", "> > ~~~\n> > structx! {\n> > i }");
    let shapes = folder.shapes();
    for shape in ["a", "b+c", "d", "e", "f", "g+h", "i"] {
        assert!(shapes.split(' ').any(|found| found == shape), "{shape} in {shapes}");
    }
}
