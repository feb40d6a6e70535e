fn main() -> std::process::ExitCode {
    meca::run(std::env::args_os())
}
