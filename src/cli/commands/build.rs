use crate::cli::batch;
use crate::cli::builder::{Builder, Outputs};
use crate::cli::output::{self, Kind, Mode};
use crate::cli::report::Report;
use crate::cli::status::{Failure, Outcome};
use crate::cli::walk::{Inputs, Settings, Spec};
use crate::compile::{Compilation, compile};
use crate::render::Outline;

#[derive(clap::Args)]
pub struct Build {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    settings: Settings,
    #[command(flatten)]
    outputs: Outputs,
    /// N'écrit rien, et échoue si une note manque ou n'est plus à jour
    #[arg(long)]
    check: bool,
}

impl Build {
    pub fn run(self) -> Outcome {
        let specs = self.inputs.specs()?;
        output::refuse_collisions(&specs)?;
        let builder = Builder::new(&self.outputs, if self.check { Mode::Compare } else { Mode::Write })?;
        let status = batch::report(&specs, |spec| {
            let compilation =
                compile(&spec.path, &self.inputs.project(&spec.path), self.settings.applied_to(builder.wanted()));
            let mut report = Report::of(&compilation);
            let written = build(&builder, spec, &compilation, &mut report).unwrap_or_else(|failure| {
                report.fail(&failure);
                String::new()
            });
            report.concluded(&spec.path, &compilation, &written)
        });
        if self.check && self.inputs.paths().iter().all(|path| path.is_dir()) {
            builder.report_orphans(&specs);
        }
        Ok(status.max(builder.report_missing_typst()))
    }
}

/// Says what became of the note's files.
fn build(builder: &Builder, spec: &Spec, compilation: &Compilation, report: &mut Report) -> Result<String, Failure> {
    let Some(note) = &compilation.note else { return Ok(String::new()) };
    let outline = &Outline::new(note);
    builder.warn_of_missing_glyphs(spec, compilation, outline, report);
    let Some(job) = builder.pdf_job(spec, outline)? else {
        return builder.publish(spec, &builder.render(spec, compilation, outline, None)?, report);
    };
    let (pdf, files) = job.run(|| builder.render(spec, compilation, outline, Some(&job)));
    let mut files = files?;
    match pdf {
        Ok(pdf) => files.notes.push((Kind::Pdf, pdf.into_bytes(report))),
        // An earlier PDF must not be left beside newer text.
        Err(failure) if builder.has_pdf(spec) => return Err(failure),
        Err(failure) => report.fail(&failure),
    }
    builder.publish(spec, &files, report)
}
