//! Renames a name everywhere, once a trial has shown that every name still stands for the same thing.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use gen_lsp_types::{Position, Range, RenameParams, TextDocumentPositionParams, TextEdit, WorkspaceEdit};

use super::navigation::{Target, Uses, uses};
use super::workspace::{Drafts, Workspace};
use super::{Answer, paths};
use crate::ide::Inspection;
use crate::syntax::{StatementKind, all_statements, name_length};

pub fn prepare(workspace: &Workspace, params: TextDocumentPositionParams) -> Answer<Range> {
    renamable(workspace, &workspace.path(&params.text_document.uri), params.position).map(|(_, range)| range)
}

fn renamable(workspace: &Workspace, path: &Path, position: Position) -> Answer<(Target, Range)> {
    let found = workspace.view(path, &Drafts::new(), |view| {
        Some((Target::under(&view, position)?, view.range(view.mention_at(position)?.span)))
    });
    match found {
        Some((target, _)) if target.built_in || paths::is_library_copy(&target.path) => {
            Err("ce nom appartient à la bibliothèque de meca".into())
        }
        found => found.ok_or_else(|| "il n'y a pas ici de nom défini par ce calcul".into()),
    }
}

pub fn rename(workspace: &Workspace, params: RenameParams) -> Answer<WorkspaceEdit> {
    let (place, name) = (params.text_document_position_params, params.new_name.trim());
    let path = workspace.path(&place.text_document.uri);
    let (target, _) = renamable(workspace, &path, place.position)?;
    if name.is_empty() || name_length(name) < name.len() {
        return Err(format!(
            "« {name} » n'est pas un nom : écrivez une lettre, puis des lettres, des chiffres ou « _ »"
        ));
    }
    let uses = uses(workspace, &target, &path);
    let drafts = renamed(workspace, &uses, name);
    for spec in uses.keys().flat_map(|path| workspace.specs_of(path)).collect::<BTreeSet<_>>() {
        try_out(workspace, &spec, &drafts, name)?;
    }
    let edits = uses.into_iter().map(|(path, in_file)| {
        let edits = in_file.into_values().map(|it| TextEdit { range: it.range, new_text: name.to_owned() });
        (workspace.uri(&path), edits.collect())
    });
    Ok(WorkspaceEdit { changes: Some(edits.collect()), ..WorkspaceEdit::default() })
}

fn renamed(workspace: &Workspace, uses: &Uses, name: &str) -> Drafts {
    let mut drafts = Drafts::new();
    for (path, in_file) in uses {
        let mut text = workspace.text(path);
        in_file.keys().rev().for_each(|(start, end)| text.replace_range(*start as usize..*end as usize, name));
        drafts.insert(path.clone(), text);
    }
    drafts
}

fn try_out(workspace: &Workspace, spec: &Path, drafts: &Drafts, name: &str) -> Answer<()> {
    let file = spec.file_name().unwrap_or_default().to_string_lossy();
    let before = workspace.inspect(spec, &Drafts::new(), Reading::of);
    if before.is_broken {
        return Err(format!("corrigez d'abord les lignes illisibles de « {file} » : le nom pourrait s'y trouver"));
    }
    let after = workspace.inspect(spec, drafts, Reading::of);
    if after.problems.len() > before.problems.len()
        && let Some(problem) = after.problems.iter().find(|problem| !before.problems.contains(problem))
    {
        return Err(format!("renommer en « {name} » poserait un problème dans « {file} » : {problem}"));
    }
    if after.is_broken || after.bindings != before.bindings {
        return Err(format!("« {name} » a déjà un sens dans « {file} » : choisissez un autre nom"));
    }
    Ok(())
}

/// What a renaming must leave as it is.
struct Reading {
    /// For each mention, the rank of the first that stands for the same thing.
    bindings: Vec<Option<usize>>,
    problems: Vec<String>,
    is_broken: bool,
}

impl Reading {
    fn of(inspection: Inspection) -> Self {
        let mut firsts = HashMap::new();
        let mentions = inspection.mentions.iter().enumerate();
        Self {
            bindings: mentions.map(|(rank, mention)| Some(*firsts.entry(mention.target?).or_insert(rank))).collect(),
            problems: inspection.diagnostics.iter().map(|diagnostic| diagnostic.message.clone()).collect(),
            is_broken: all_statements(&inspection.body()).iter().any(|it| matches!(it.kind, StatementKind::Broken)),
        }
    }
}
