//! Help, completions and mistakes on the command line.

use crate::support::Project;

#[test]
fn every_help_page_is_in_french() {
    let project = Project::new();
    let overview = project.run("--help");
    let listed = overview.succeeds().stdout.lines().skip_while(|line| !line.starts_with("Commandes")).skip(1);
    let commands: Vec<&str> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"build"), "{overview}");
    for command in commands {
        let page = project.run(&format!("help {command}"));
        page.succeeds().prints(&format!("Utilisation : meca {command}"));
        for english in ["Usage", "Print", "default:", "possible values", "alias"] {
            assert!(!page.stdout.contains(english), "{page}");
        }
    }
    project.run("--version").succeeds().prints(env!("CARGO_PKG_VERSION"));
}

#[test]
fn a_wrong_command_line_says_what_to_type() {
    for (line, message, hint) in [
        ("biuld", "commande inconnue : « biuld »", "« build »"),
        ("arbre.meca", "commande inconnue", "meca build FICHIER"),
        ("build --fromat md", "option inconnue : « --fromat »", "« --format »"),
        ("build --format odt", "« odt » ne convient pas", "html, docx ou json"),
        ("build --out", "il manque la valeur de « --out", "--help"),
        ("build", "« specs » est introuvable", "meca build arbre.meca"),
        ("check .", "aucun fichier .meca", "nommez"),
        ("", "Utilisation", "build"),
    ] {
        Project::new().run(line).exits(2).complains(message).complains(hint);
    }
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        Project::new().run(&format!("completions {shell}")).succeeds().prints("templates");
    }
}
