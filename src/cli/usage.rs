//! Makes clap speak French: its help, and its errors.

use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, ArgAction, FromArgMatches, Subcommand};

use super::commands::Command;
use super::status::{Failure, Outcome, Status};
use super::terminal;
use crate::source::did_you_mean;
use crate::spelling::enumerate;

const TEMPLATE: &str = "{about-with-newline}\nUtilisation : {usage}\n\n{all-args}{after-help}";
const EXIT_CODES: &str = "Codes de sortie :
  0  tout est vérifié
  1  une vérification échoue, une note est périmée ou un calcul a changé
  2  un fichier ou la commande contient une erreur
  3  l'écriture ou Typst a échoué";

pub fn command() -> clap::Command {
    let flag = |name: &'static str, short, action, help| {
        Arg::new(name).long(name).short(short).action(action).help(help).display_order(usize::MAX)
    };
    let in_french = |command: clap::Command| {
        let help = flag("help", 'h', ArgAction::Help, "Affiche cette aide");
        command.help_template(TEMPLATE).disable_help_flag(true).arg(help)
    };
    in_french(Command::augment_subcommands(clap::Command::new("meca")))
        .about("Compile une conception mécanique écrite en texte en une note de calcul")
        .bin_name("meca")
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .arg(flag("version", 'V', ArgAction::Version, "Affiche la version"))
        .after_help(EXIT_CODES)
        .subcommand_help_heading("Commandes")
        .subcommand_value_name("COMMANDE")
        .disable_help_subcommand(true)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .mut_subcommands(in_french)
}

pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> Result<Command, clap::Error> {
    let mut arguments: Vec<OsString> = arguments.into_iter().collect();
    // clap's own `help` subcommand cannot be translated.
    if arguments.get(1).is_some_and(|first| first == "help") {
        arguments.remove(1);
        arguments.push("--help".into());
    }
    Command::from_arg_matches(&command().try_get_matches_from(arguments)?)
}

/// Prints the help or the version if that is what stopped the parser, else words its error.
pub fn explain(error: &clap::Error) -> Outcome {
    let rendered = || error.render().ansi().to_string();
    match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => terminal::conclude(&rendered(), Status::Success),
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            terminal::eprint(&rendered());
            Ok(Status::BadInput)
        }
        _ => Err(Failure { hints: hints(error), ..Failure::input(message(error)) }.into()),
    }
}

fn message(error: &clap::Error) -> String {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let prior = context(ContextKind::PriorArg);
    match error.kind() {
        ErrorKind::InvalidSubcommand => format!("commande inconnue : « {} »", context(ContextKind::InvalidSubcommand)),
        ErrorKind::MissingSubcommand => "il manque une commande".to_owned(),
        ErrorKind::UnknownArgument if argument.starts_with('-') => format!("option inconnue : « {argument} »"),
        ErrorKind::UnknownArgument => format!("argument en trop : « {argument} »"),
        ErrorKind::InvalidValue if value.is_empty() => format!("il manque la valeur de « {argument} »"),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            format!("« {value} » ne convient pas pour « {argument} »")
        }
        ErrorKind::MissingRequiredArgument => format!("il manque « {argument} »"),
        ErrorKind::ArgumentConflict if prior == argument => format!("« {argument} » est donné deux fois"),
        ErrorKind::ArgumentConflict => format!("« {argument} » et « {prior} » s'excluent"),
        _ => "cette ligne de commande est incorrecte".to_owned(),
    }
}

fn hints(error: &clap::Error) -> Vec<String> {
    let words = |kind| match error.get(kind) {
        Some(ContextValue::String(word)) => vec![word.clone()],
        Some(ContextValue::Strings(words)) => words.clone(),
        _ => Vec::new(),
    };
    let suggestions = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    let nearest = suggestions.into_iter().flat_map(words).last();
    let valid = Some(words(ContextKind::ValidValue)).filter(|values| !values.is_empty());
    let mut hints = Vec::from_iter(nearest.map(|word| did_you_mean(&word)));
    hints.extend(valid.map(|values| format!("écrivez {}", enumerate(values, "ou"))));
    if error.get(ContextKind::InvalidSubcommand).is_some_and(|word| word.to_string().ends_with(".meca")) {
        hints = vec!["pour écrire la note de ce fichier : meca build FICHIER".to_owned()];
    }
    hints.push("« meca --help » liste les commandes, et « meca COMMANDE --help » leurs options".to_owned());
    hints
}
