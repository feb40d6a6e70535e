//! Part of the build script: links the program statically where that is seen to work, since loading the system's
//! libraries would take a tenth of a short build.
//!
//! The usual way, `-C target-feature=+crt-static`, cannot be asked for by a package, and has no fallback.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// What rustc asks the linker for, as shared libraries.
const SYSTEM_LIBRARIES: [&str; 7] = ["gcc_s", "util", "rt", "pthread", "m", "dl", "c"];
/// A linker script that stands in for each of them.
const ARCHIVES: &str = "GROUP(-l:libgcc_eh.a -l:libgcc.a -l:libm.a -l:libpthread.a -l:libdl.a -l:libc.a)";
/// The standard library only uses these if they are linked. Without them, it starts Typst by copying the process.
const OPTIONAL_FUNCTIONS: &str = "-Wl,-u,posix_spawn_file_actions_addchdir_np,-u,gnu_get_libc_version";
/// Threads and unwinding are what a faulty static link breaks.
const TRIAL: &str = "fn main() { assert!(std::thread::spawn(|| panic!()).join().is_err()) }";

pub fn prefer_static(out: &Path) {
    println!("cargo::rerun-if-env-changed=MECA_DYNAMIC");
    let variable = |name| env::var(name).unwrap_or_default();
    let is_native_glibc = variable("TARGET").ends_with("-linux-gnu") && variable("TARGET") == variable("HOST");
    // Whoever sets flags or a linker, as a distribution or a sanitiser does, has their own plan.
    let is_left_to_us = ["MECA_DYNAMIC", "CARGO_ENCODED_RUSTFLAGS", "RUSTC_LINKER"].map(variable).concat().is_empty();
    if is_native_glibc && is_left_to_us {
        for argument in working_arguments(&out.join("static")).into_iter().flatten() {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
}

fn working_arguments(folder: &Path) -> Option<[String; 3]> {
    fs::create_dir_all(folder).ok()?;
    for name in SYSTEM_LIBRARIES {
        fs::write(folder.join(format!("lib{name}.so")), ARCHIVES).ok()?;
    }
    let arguments = [format!("-L{}", folder.to_str()?), "-static-pie".to_owned(), OPTIONAL_FUNCTIONS.to_owned()];
    let (source, program) = (folder.join("trial.rs"), folder.join("trial"));
    fs::write(&source, TRIAL).ok()?;
    let mut rustc = Command::new(env::var_os("RUSTC")?);
    rustc.arg(source).arg("-o").arg(&program).args(arguments.iter().map(|argument| format!("-Clink-arg={argument}")));
    let succeeds = |command: &mut Command| command.output().is_ok_and(|output| output.status.success());
    (succeeds(&mut rustc) && succeeds(&mut Command::new(program))).then_some(arguments)
}
