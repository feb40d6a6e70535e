//! Says why a shaft cannot be solved, at the block to change.

use super::model::Model;
use crate::eval::{Evaluator, ScopeId};
use crate::math::number;
use crate::mechanics::shaft::Error;
use crate::source::Diagnostic;

pub const ADD_SEGMENT: &str = "décrivez tout l'arbre par des blocs « tronçon { de = …; à = …; diamètre = … } »";

pub fn millimetres(length: f64) -> String {
    format!("{} mm", number::text(length * 1e3, 8))
}

pub fn explain(evaluator: &mut Evaluator, model: &Model, error: Error) -> Diagnostic {
    let is_corrected = evaluator.object(model.element, "service").and_then(|service| evaluator.si(service, "facteur"));
    let is_corrected = is_corrected.is_ok_and(|factor| factor != 1.0);
    let evaluator = &*evaluator;
    let at = |block: ScopeId, message: String| Diagnostic::error(evaluator.span_of(block), message);
    let shaft = evaluator.designation(model.element);
    let whole = |message: String| at(model.element, format!("{shaft} {message}"));
    let within = |case: usize| {
        model.cases.get(case).map(|case| format!(" dans {}", evaluator.designation(*case))).unwrap_or_default()
    };
    match error {
        Error::NoSupport => whole("n'a aucun appui : il est libre en translation et en rotation".into())
            .hint("ajoutez « appui A { x = 0 mm; liaison = rotule } » et un second appui, ou un encastrement"),
        Error::FreeToTilt { support } => {
            let (part, x) = (&model.parts[support], millimetres(model.parts[support].x));
            at(part.block, format!("{shaft} n'est tenu qu'en x = {x} : il est libre en rotation autour de y et de z"))
                .hint("ajoutez un appui à une autre abscisse, ou écrivez « liaison = encastrement »")
        }
        Error::SupportsCoincide { first, second } => {
            let [first, second] = [first, second].map(|support| &model.parts[support]);
            let message = format!(
                "les appuis {} et {} sont à la même abscisse : rien ne dit comment ils se partagent la charge",
                first.name, second.name
            );
            at(second.block, message)
                .related(evaluator.span_of(first.block), "l'autre appui")
                .hint("déplacez l'un des deux, ou n'en gardez qu'un")
        }
        Error::FreeToSlide { case, force } => whole(format!(
            "est libre en translation suivant x : aucun appui n'arrête l'effort axial de {} N{}",
            number::text(force, 5),
            within(case)
        ))
        .hint("donnez « liaison = rotule » à l'appui qui fait butée"),
        Error::FreeToSpin { case, torque } => {
            let remainder = number::text(torque, 5);
            let error = whole(format!("est libre en rotation autour de x : les couples ne s'équilibrent pas{}, il reste {remainder} N·m", within(case)))
                .hint("la puissance entre par un organe « menée » et sort par un « menante » : vérifiez « rôle » et « couple », ou ajoutez un « accouplement »");
            match is_corrected {
                true => error.hint("sans « couple », un organe transmet le couple corrigé « C_c » du service"),
                false => error,
            }
        }
        Error::BendingNeedsSegments { degree } => whole(format!(
            "est hyperstatique de degré {degree} dans chaque plan : il manque ses diamètres (« tronçon »)"
        ))
        .hint(ADD_SEGMENT)
        .hint("sur des appuis rigides, un diamètre constant quelconque donne les réactions d'un arbre lisse"),
        Error::ThrustNeedsSegments => whole(
            "est hyperstatique suivant x : il manque ses diamètres (« tronçon ») pour partager l'effort axial".into(),
        )
        .hint("ne gardez qu'une « rotule », et donnez « linéaire_annulaire » aux autres appuis")
        .hint(ADD_SEGMENT),
        Error::SpringsNeedModulus { support } => {
            let span = evaluator.field_span(model.parts[support].block, "raideur");
            Diagnostic::error(
                span,
                format!("il manque le module « E » de {shaft} pour partager la charge entre des appuis élastiques"),
            )
            .hint("ajoutez « E = 210 GPa » ou un « matériau » à l'arbre")
        }
        Error::EmptySegment { segment } => {
            at(model.segments[segment], "ce tronçon n'a pas de longueur".into()).hint("écartez « de » et « à »")
        }
        Error::SegmentsOverlap { first, second } => {
            badly_joined(evaluator, model, [first, second], "deux tronçons se chevauchent")
        }
        Error::GapBetweenSegments { first, second } => {
            badly_joined(evaluator, model, [first, second], "il manque un tronçon")
        }
        Error::SupportOffShaft { support } => off_shaft(evaluator, model, model.parts[support].block),
        Error::LoadOffShaft { case, load } => {
            off_shaft(evaluator, model, model.loads_in(case).nth(load).map_or(model.element, |applied| applied.block))
        }
        Error::OutOfRange => whole("a des valeurs trop grandes ou trop petites pour être calculé".into())
            .hint("vérifiez les unités et les exposants des longueurs, des charges et des raideurs"),
    }
}

fn badly_joined(evaluator: &Evaluator, model: &Model, [first, second]: [usize; 2], fault: &str) -> Diagnostic {
    let (end, start) = (millimetres(model.shaft.segments[first].to), millimetres(model.shaft.segments[second].from));
    let message = format!("{fault} : celui-ci commence à {start} et le précédent finit à {end}");
    Diagnostic::error(evaluator.field_span(model.segments[second], "de"), message)
        .related(evaluator.field_span(model.segments[first], "à"), "fin du précédent")
        .hint(format!("écrivez « de = {end} »"))
}

fn off_shaft(evaluator: &Evaluator, model: &Model, block: ScopeId) -> Diagnostic {
    let segments = model.shaft.segments.iter();
    let (start, end) =
        segments.fold((f64::MAX, f64::MIN), |(start, end), segment| (segment.from.min(start), segment.to.max(end)));
    let starts_before = model.parts.iter().any(|part| part.block == block && part.x < start);
    let field = match evaluator.kind_of(block) {
        "répartie" if starts_before => "de",
        "répartie" => "à",
        _ => "x",
    };
    let (start, end) = (millimetres(start), millimetres(end));
    let message =
        format!("{} est hors de l'arbre, dont les tronçons vont de {start} à {end}", evaluator.designation(block));
    Diagnostic::error(evaluator.field_span(block, field), message)
        .hint("corrigez cette abscisse, ou prolongez les tronçons")
}
