use std::path::Path;

use crate::cli::report::Report;
use crate::cli::status::{Failure, Outcome, Status};
use crate::cli::walk::{Inputs, Settings, Spec};
use crate::cli::{batch, json, terminal};
use crate::compile::{Compilation, Wanted, compile};

#[derive(clap::Args)]
pub struct Check {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    settings: Settings,
    /// Affiche valeurs, vérifications et diagnostics en un objet JSON
    #[arg(long)]
    json: bool,
}

impl Check {
    pub fn run(self) -> Outcome {
        if self.json {
            let (status, object) = self.to_json().unwrap_or_else(|failure| (failure.status, json::failure(&failure)));
            terminal::print(&json::text(object))?;
            return Ok(status);
        }
        Ok(batch::report(&self.inputs.specs()?, |spec| {
            let compilation = self.compile(&spec.path);
            Report::of(&compilation).concluded(&spec.path, &compilation, "")
        }))
    }

    fn compile(&self, spec: &Path) -> Compilation {
        compile(
            spec,
            &self.inputs.project(spec),
            self.settings.applied_to(Wanted { values: self.json, ..Wanted::default() }),
        )
    }

    fn to_json(&self) -> Result<(Status, json::Object), Failure> {
        let specs = self.inputs.specs()?;
        let describe = |spec: &Spec| {
            let compilation = self.compile(&spec.path);
            (Status::of(&compilation), json::compilation(&compilation))
        };
        let results = batch::collect(&specs, describe)?;
        let status = results.iter().map(|(status, _)| *status).max().unwrap_or_default();
        let mut objects = results.into_iter().map(|(_, object)| object);
        if self.inputs.is_one_file() {
            return Ok((status, objects.next().unwrap_or_default()));
        }
        Ok((status, json::several(specs.iter().map(|spec| spec.path.as_path()).zip(objects))))
    }
}
