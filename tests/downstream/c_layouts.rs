//! Declares seeded random types in C and with `c_struct!`, and compares their layouts.

use crate::package::Package;
use fastrand::Rng;
use std::process::Command;

const DECLARATIONS: u64 = 150;
const SCALARS: [(&str, &str); 6] = [
    ("u8", "uint8_t"),
    ("i16", "int16_t"),
    ("u32", "uint32_t"),
    ("u64", "uint64_t"),
    ("f32", "float"),
    ("f64", "double"),
];

/// One declaration in both languages.
#[derive(Default)]
struct Texts {
    rust: String,
    c: String,
    /// Each field's name, and the Rust expression that borrows it from `it`.
    borrows: Vec<(String, String)>,
}

impl Texts {
    fn aggregate(&mut self, rng: &mut Rng, name: &str, depth: usize) {
        let keyword = rng.choice(["struct", "union"]).unwrap();
        // Only bytes can be borrowed from a packed member.
        let is_packed = depth > 0 && rng.u8(..8) == 0;
        let (repr, attribute) = match (is_packed, rng.u8(..4), 1 << rng.u8(..6)) {
            (true, ..) => (", packed".into(), "__attribute__((packed))".into()),
            (_, 0, to) => (format!(", align({to})"), format!("__attribute__((aligned({to})))")),
            _ => (String::new(), String::new()),
        };
        let derives = if depth == 0 { "#[derive(Clone, Copy)] pub" } else { "" };
        self.rust += &format!("#[repr(C{repr})] {derives} {keyword} {name} {{");
        self.c += &format!("{keyword} {attribute} {{");
        for _ in 0..rng.usize(1..5) {
            if depth < 3 && !is_packed && rng.u8(..3) == 0 {
                self.aggregate(rng, "", depth + 1);
                self.rust += ",";
                self.c += ";";
            } else {
                self.field(rng, if is_packed { &SCALARS[..1] } else { &SCALARS }, depth);
            }
        }
        self.rust += "}";
        self.c += "}";
    }

    fn field(&mut self, rng: &mut Rng, types: &[(&str, &str)], depth: usize) {
        let name = format!("f{}", self.borrows.len());
        let (rust, c) = rng.choice(types).unwrap();
        let (rust, length) = match rng.usize(..12) {
            length @ 1..=5 => (format!("[{rust}; {length}]"), format!("[{length}]")),
            _ => (rust.to_string(), String::new()),
        };
        self.rust += &format!("pub {name}: {rust},");
        self.c += &format!("{c} {name}{length};");
        let borrow = if depth == 0 { format!("&it.{name}") } else { format!("it.{name}()") };
        self.borrows.push((name, borrow));
    }
}

#[test]
fn sizes_alignments_and_offsets_are_the_c_compilers() {
    let mut rust = String::new();
    let mut c = String::new();
    let mut lines = 0;
    for seed in 0..DECLARATIONS {
        let name = format!("T{seed}");
        let mut texts = Texts::default();
        texts.aggregate(&mut Rng::with_seed(seed), &name, 0);
        rust += &format!(
            "structx::c_struct! {{ {} }}
            let it: {name} = unsafe {{ std::mem::zeroed() }};
            println!(\"{name} {{}} {{}}\", size_of::<{name}>(), align_of::<{name}>());",
            texts.rust
        );
        c += &format!(
            "typedef {} {name};\nprintf(\"{name} %zu %zu\\n\", sizeof({name}), _Alignof({name}));\n",
            texts.c
        );
        for (field, borrow) in &texts.borrows {
            rust += &format!(
                "println!(\"{name}.{field} {{}}\", address(unsafe {{ {borrow} }}) - address(&it));"
            );
            c += &format!("printf(\"{name}.{field} %zu\\n\", offsetof({name}, {field}));\n");
        }
        lines += 1 + texts.borrows.len();
    }
    let rust = format!(
        "#![allow(unused)]
        fn address<T>(it: &T) -> usize {{ std::ptr::from_ref(it).addr() }}
        fn main() {{ {rust} }}"
    );
    let c = format!(
        "#include <stddef.h>\n#include <stdint.h>\n#include <stdio.h>\nint main(void) {{ {c} }}"
    );
    let package = Package::new("c-layouts");
    package.features("'ffi'").file("src/main.rs", &rust).file("twin.c", &c);

    let mut cc = Command::new("cc");
    assert!(
        cc.args(["-std=c11", "-o", "twin", "twin.c"])
            .current_dir(&package.root)
            .status()
            .unwrap()
            .success()
    );
    let expected =
        String::from_utf8(Command::new(package.root.join("twin")).output().unwrap().stdout)
            .unwrap();
    let found = package.succeeds("run --quiet");
    assert_eq!((expected.lines().count(), found.lines().count()), (lines, lines));
    for (expected, found) in expected.lines().zip(found.lines()) {
        assert_eq!(expected, found);
    }
}
