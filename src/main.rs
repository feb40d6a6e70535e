mod heap;

#[cfg(not(test))]
#[global_allocator]
static HEAP: heap::Heap = heap::Heap;

fn main() -> std::process::ExitCode {
    meca::run(std::env::args_os())
}
