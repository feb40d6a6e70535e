mod heap;

#[cfg(not(test))]
#[global_allocator]
static HEAP: heap::Heap = heap::Heap;

/// Loading two more shared libraries would take a tenth of a short build.
#[cfg(all(target_os = "linux", target_env = "gnu", not(target_feature = "crt-static")))]
mod without_shared_libraries {
    // In place of libgcc_s.
    #[link(name = "gcc_eh", kind = "static", modifiers = "-bundle")]
    unsafe extern "C" {}

    /// All that is asked of libm, by Tera's `**`.
    #[unsafe(no_mangle)]
    extern "C" fn pow(base: f64, exponent: f64) -> f64 {
        libm::pow(base, exponent)
    }
}

fn main() -> std::process::ExitCode {
    meca::run(std::env::args_os())
}
