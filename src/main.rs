mod heap;

#[cfg(not(test))]
#[global_allocator]
static HEAP: heap::Heap = heap::Heap;

/// Tera's `**` is the only caller. With this, the system's maths library need not be loaded at each start.
#[cfg(all(target_os = "linux", target_env = "gnu", not(target_feature = "crt-static")))]
#[unsafe(no_mangle)]
extern "C" fn pow(base: f64, exponent: f64) -> f64 {
    libm::pow(base, exponent)
}

fn main() -> std::process::ExitCode {
    meca::run(std::env::args_os())
}
