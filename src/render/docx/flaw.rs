//! Why a file cannot be the reference document.

use crate::limits::{FILE_BYTES, REFERENCE_DOC_BYTES};
use crate::source::{Problem, did_you_mean};
use crate::spelling;

use super::title_block;

const MIB: usize = 1024 * 1024;
const SAVE_AGAIN: &str = "ouvrez-le dans Word, et enregistrez-le comme « Document Word (.docx) »";

#[derive(Debug)]
pub enum Flaw {
    Empty,
    Encrypted,
    /// The binary format of Word 97.
    Legacy,
    OpenDocument,
    /// The « strict » variant of the standard, or prefixes that no word processor writes.
    Dialect,
    NotWord,
    Truncated,
    /// The name of the part that is missing or unreadable.
    Damaged(String),
    TooLarge,
    TooManyParts(usize),
    PartTooLarge(String),
    NoRoom,
    UnknownField(String),
    /// `{{ note }}` twice, or elsewhere than alone in a paragraph of the body.
    MisplacedNote,
    /// The body has fields, and does not say where the note goes.
    MissingNote,
}

impl Flaw {
    /// `file` is the reference document, as the user named it.
    pub fn explained(self, file: &str) -> Problem {
        let lighten = "gardez-y les styles, l'en-tête et le pied de page ; ôtez le texte et compressez les images";
        let place_note = "écrivez {{ note }} une fois, seul dans un paragraphe, hors des tableaux et des en-têtes";
        let (cause, hint): (String, String) = match self {
            Self::Empty => ("est vide".into(), "reprenez-en une copie entière".into()),
            Self::Encrypted => (
                "est chiffré par un mot de passe".into(),
                "dans Word, ôtez-le par Fichier > Informations > Protéger le document, puis enregistrez une copie"
                    .into(),
            ),
            Self::Legacy => ("est au format d'Office 97-2003".into(), SAVE_AGAIN.into()),
            Self::OpenDocument => ("est au format OpenDocument".into(), "enregistrez-le en .docx".into()),
            Self::Dialect => ("est dans une variante du format que meca ne lit pas".into(), SAVE_AGAIN.into()),
            Self::NotWord => ("n'est pas un document Word".into(), "donnez un fichier .docx ou .dotx".into()),
            Self::Truncated => ("est abîmé ou tronqué".into(), "reprenez-en une copie entière".into()),
            Self::Damaged(part) => (format!("est abîmé : « {part} » y manque ou est illisible"), SAVE_AGAIN.into()),
            Self::TooLarge => (
                format!("dépasse la limite de {} Mio, une fois décompressé", REFERENCE_DOC_BYTES / MIB),
                lighten.into(),
            ),
            Self::TooManyParts(most) => (format!("dépasse la limite de {most} fichiers internes"), lighten.into()),
            Self::PartTooLarge(part) => {
                (format!("dépasse la limite de {} Mio pour « {part} »", FILE_BYTES / MIB), lighten.into())
            }
            Self::NoRoom => (
                "laisse trop peu de place entre ses marges".into(),
                "donnez au texte au moins 10 cm de large et de haut, sur une seule colonne".into(),
            ),
            Self::UnknownField(name) => {
                let names = || title_block::names().chain([title_block::NOTE]);
                let listed = || format!("les champs sont {}", spelling::enumerate(names(), "et"));
                let hint = spelling::nearest(&name, names()).map_or_else(listed, did_you_mean);
                (format!("contient le champ inconnu {{{{ {name} }}}}"), hint)
            }
            Self::MisplacedNote => ("place mal le champ {{ note }}".into(), place_note.into()),
            Self::MissingNote => {
                ("a des champs dans son texte, mais ne dit pas où va la note".into(), place_note.into())
            }
        };
        Problem::new(format!("le document de référence « {file} » {cause}"), hint)
    }
}
