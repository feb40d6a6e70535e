//! One file for each subcommand: its arguments, whose doc comments are the French help, and a `run` method.
//! An argument hides its default and its possible values, which clap would give in English.

mod adopt;
mod build;
mod check;
mod completions;
mod diff;
mod doc;
mod fmt;
mod lsp;
mod new;
mod watch;

use super::status::Outcome;

#[derive(clap::Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Écrit les notes de calcul
    Build(build::Build),
    /// Calcule et vérifie, sans rien écrire
    Check(check::Check),
    /// Dit quelles données, quels résultats et quels verdicts ont changé
    Diff(diff::Diff),
    /// Écrit dans un calcul ce que meca y a choisi, ou l'optimum d'une étude
    Adopt(adopt::Adopt),
    /// Refait les notes à chaque enregistrement, avec un aperçu dans le navigateur
    Watch(watch::Watch),
    /// Liste les éléments, ou décrit l'un d'eux : champs, résultats, source, exemple
    Doc(doc::Doc),
    /// Crée un calcul à partir d'un exemple commenté
    New(new::New),
    /// Met en forme les fichiers .meca, sans en changer le sens
    Fmt(fmt::Fmt),
    /// Lance le serveur de langage, pour un éditeur
    Lsp(lsp::Lsp),
    /// Affiche le script de complétion d'un shell
    Completions(completions::Completions),
}

impl Command {
    pub fn run(self) -> Outcome {
        match self {
            Self::Build(command) => command.run(),
            Self::Check(command) => command.run(),
            Self::Diff(command) => command.run(),
            Self::Adopt(command) => command.run(),
            Self::Watch(command) => command.run(),
            Self::Doc(command) => command.run(),
            Self::New(command) => command.run(),
            Self::Fmt(command) => command.run(),
            Self::Lsp(command) => command.run(),
            Self::Completions(command) => command.run(),
        }
    }
}
