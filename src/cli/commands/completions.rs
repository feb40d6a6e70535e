use clap_complete::Shell;

use crate::cli::status::{Outcome, Status};
use crate::cli::{terminal, usage};

#[derive(clap::Args)]
pub struct Completions {
    /// bash, zsh, fish, powershell ou elvish
    #[arg(hide_possible_values = true)]
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Outcome {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut usage::command(), "meca", &mut script);
        terminal::print(&String::from_utf8_lossy(&script))?;
        Ok(Status::Success)
    }
}
