use crate::cli::batch;
use crate::cli::builder::{Builder, Outputs};
use crate::cli::cores::Cores;
use crate::cli::output::{self, Kind, Mode};
use crate::cli::report::Report;
use crate::cli::status::{Failure, Outcome};
use crate::cli::walk::{Inputs, Spec};
use crate::compile::{Compilation, compile, compile_last};
use crate::library;
use crate::render::Outline;
use crate::source::Loader;

#[derive(clap::Args)]
pub struct Build {
    #[command(flatten)]
    inputs: Inputs,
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
        let compile = if specs.len() == 1 { compile_last } else { compile };
        let status = batch::report(&specs, |spec| {
            let cores = &mut Cores::for_each_of(specs.len());
            let project = self.inputs.project(&spec.path);
            let is_helped = cores.are_two();
            let get_ready = || {
                if is_helped {
                    library::load_ahead(&project.load(&spec.path).unwrap_or_default());
                    builder.prepare();
                }
            };
            let compilation = cores.both(|| compile(&spec.path, &project, builder.wanted()), get_ready);
            let mut report = Report::of(&compilation);
            let written = build(&builder, spec, &compilation, cores, &mut report).unwrap_or_else(|failure| {
                report.fail(&failure);
                String::new()
            });
            let report = report.concluded(&spec.path, &compilation, &written);
            if specs.len() == 1 {
                leave_to_exit(compilation);
            }
            report
        });
        let status = status.max(builder.report_missing_typst());
        leave_to_exit(builder);
        Ok(status)
    }
}

/// The process is about to end, and freeing a note or a template piece by piece takes a while.
fn leave_to_exit<T>(finished: T) {
    std::mem::forget(finished);
}

/// Says what became of the note's files.
fn build(
    builder: &Builder,
    spec: &Spec,
    compilation: &Compilation,
    cores: &mut Cores,
    report: &mut Report,
) -> Result<String, Failure> {
    if compilation.has_errors() {
        return Ok(String::new());
    }
    let outline = &Outline::new(&compilation.note);
    let Some(job) = builder.pdf_job(spec, outline)? else {
        return builder.publish(spec, &builder.render(spec, compilation, outline, None, cores)?, cores, report);
    };
    let (pdf, files) = job.run(|| builder.render(spec, compilation, outline, Some(&job), &mut Cores::one()));
    let mut files = files?;
    match pdf {
        Ok(pdf) => files.notes.push((Kind::Pdf, pdf.into_bytes(report))),
        // An earlier PDF must not be left beside newer text.
        Err(failure) if builder.has_pdf(spec) => return Err(failure),
        Err(failure) => report.fail(&failure),
    }
    builder.publish(spec, &files, cores, report)
}
