//! The ten standard joints, and what each can transmit.

use std::f64::consts::TAU;

use super::action::{AXIS_NAMES, Action, Direction, Effort, direction};
use super::linear::Factor;
use crate::eval::{Evaluator, Outcome, ScopeId};
use crate::math::{Math, Operator};
use crate::mechanics::rigid_body::{AXES, axis_along, cross, dot, normals, unit};
use crate::note::Rich;
use crate::source::Diagnostic;

/// The directions that place a joint.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Placing {
    Centre,
    Axis,
    Normal,
    AxisAndNormal,
}

struct Joint {
    name: &'static str,
    placing: Placing,
    /// Along which of u, v and w. u is the axis, or else the normal; v is the normal of a joint that has both.
    forces: &'static str,
    moments: &'static str,
}

const fn joint(name: &'static str, placing: Placing, forces: &'static str, moments: &'static str) -> Joint {
    Joint { name, placing, forces, moments }
}

const SCREW: &str = "hélicoïdale";

const JOINTS: [Joint; 10] = [
    joint("encastrement", Placing::Centre, "uvw", "uvw"),
    joint("pivot", Placing::Axis, "uvw", "vw"),
    joint("glissière", Placing::Axis, "vw", "uvw"),
    joint("pivot_glissant", Placing::Axis, "vw", "vw"),
    joint(SCREW, Placing::Axis, "uvw", "vw"),
    joint("rotule", Placing::Centre, "uvw", ""),
    joint("appui_plan", Placing::Normal, "u", "vw"),
    joint("linéaire_annulaire", Placing::Axis, "vw", ""),
    joint("linéaire_rectiligne", Placing::AxisAndNormal, "v", "w"),
    joint("ponctuelle", Placing::Normal, "u", ""),
];

/// A `liaison` block. In a plane problem, `plane` is the axis normal to it.
pub fn read(evaluator: &mut Evaluator, block: ScopeId, plane: Option<usize>) -> Outcome<Action> {
    let kind = evaluator.word(block, "type")?;
    let joint = JOINTS.iter().find(|joint| joint.name == &*kind).unwrap_or(&JOINTS[0]);
    refuse_stray_fields(evaluator, block, joint)?;
    let mut action = Action::new(evaluator, block)?;
    let (axis, basis) = local_basis(evaluator, block, joint)?;
    action.axis = axis;
    let is_screw = joint.name == SCREW;
    for (effort, letters) in [(Effort::Force, joint.forces), (Effort::Moment, joint.moments)] {
        let takes_any = letters.len() == 3 && !is_screw;
        for (index, local) in basis.into_iter().enumerate().filter(|(_, local)| letters.contains(local.letter)) {
            let (symbol, along) = match if takes_any { Some(index) } else { axis_along(local.vector) } {
                Some(axis) => (AXIS_NAMES[axis].to_owned(), Direction { vector: AXES[axis], ..local }),
                None => (local.letter.to_string(), local),
            };
            if plane.is_some_and(|normal| is_out_of_plane(effort, along, normal)) {
                continue;
            }
            let unknown = action.add(&format!("{}{symbol}", effort.letter()), effort, along, None);
            if is_screw && local.letter == 'u' {
                let lead = screw_factor(evaluator, &mut action)?;
                action.spread(&unknown.times(&lead), Effort::Moment, along);
            }
        }
    }
    axis.into_iter().for_each(|axis| action.name_direction(axis));
    action.description = describe(evaluator, &mut action, joint, basis)?;
    Ok(action)
}

fn is_out_of_plane(effort: Effort, direction: Direction, normal: usize) -> bool {
    match effort {
        Effort::Force => axis_along(direction.vector) == Some(normal),
        Effort::Moment => direction.vector[normal] == 0.0,
    }
}

fn refuse_stray_fields(evaluator: &mut Evaluator, block: ScopeId, joint: &Joint) -> Outcome<()> {
    let has_normal = joint.placing == Placing::AxisAndNormal
        || (joint.placing == Placing::Normal && !evaluator.is_given(block, "axe"));
    for (field, fits) in [("pas", joint.name == SCREW), ("sens", joint.name == SCREW), ("normale", has_normal)] {
        if !fits && evaluator.is_given(block, field) {
            let message = format!("« {field} » est de trop pour cette liaison {}", joint.name.replace('_', " "));
            let error = Diagnostic::error(evaluator.field_span(block, field), message);
            return Err(error.hint("retirez ce champ, ou changez le type de la liaison").into());
        }
    }
    Ok(())
}

/// The direction that the author gave, and the joint's u, v and w.
fn local_basis(
    evaluator: &mut Evaluator,
    block: ScopeId,
    joint: &Joint,
) -> Outcome<(Option<Direction>, [Direction; 3])> {
    let by_normal = joint.placing == Placing::Normal && !evaluator.is_given(block, "axe");
    let field = if by_normal { "normale" } else { "axe" };
    let given = direction(evaluator, block, field, 'u')?;
    let lacks = |evaluator: &Evaluator, field: &str| {
        Diagnostic::error(
            evaluator.span_of(block),
            format!("il manque le champ « {field} » de {}", evaluator.designation(block)),
        )
        .hint(format!("ajoutez « {field} = x », y, z, ou un vecteur tel que « (1; 1; 0) »"))
    };
    let u = match given {
        Some(given) => given.vector,
        None if joint.placing == Placing::Centre => AXES[0],
        None => return Err(lacks(evaluator, field).into()),
    };
    let [mut v, mut w] = axis_along(u).map_or_else(|| normals(u), |axis| [1, 2].map(|next| AXES[(axis + next) % 3]));
    if joint.placing == Placing::AxisAndNormal {
        v = direction(evaluator, block, "normale", 'v')?.ok_or_else(|| lacks(evaluator, "normale"))?.vector;
        // Room for components typed with four figures.
        if dot(&u, &v).abs() > 1e-3 {
            let error = Diagnostic::error(
                evaluator.field_span(block, "normale"),
                "la normale n'est pas perpendiculaire à la ligne de contact",
            );
            return Err(error.hint("« axe » est la ligne de contact, « normale » la normale au plan d'appui").into());
        }
        w = unit(cross(u, v)).unwrap_or_default();
    }
    Ok((given, [('u', u), ('v', v), ('w', w)].map(|(letter, vector)| Direction { letter, vector })))
}

/// The moment that goes with a unit of thrust, such that a perfect screw does no work.
fn screw_factor(evaluator: &mut Evaluator, action: &mut Action) -> Outcome<Factor> {
    let block = action.block;
    let pitch = evaluator.quantity(block, "p").map_err(|failure| failure.required(evaluator.span_of(block)))?;
    let negated = &*evaluator.word(block, "sens")? == "droite";
    let value = if negated { -pitch.to_si() } else { pitch.to_si() } / TAU;
    action.constants.push((action.own("p"), pitch));
    Ok(Factor { formula: format!("({} / (2 * π))", action.own("p")), negated, value })
}

fn describe(evaluator: &mut Evaluator, action: &mut Action, joint: &Joint, [u, v, _]: [Direction; 3]) -> Outcome<Rich> {
    let arrow = |direction: Direction| {
        let name = axis_along(direction.vector)
            .map_or_else(|| action.own(&direction.letter.to_string()), |axis| AXIS_NAMES[axis].into());
        Math::Vector(Box::new(Math::name(&name)))
    };
    let text = Rich::from(format!("Liaison {}", joint.name.replace('_', " ")));
    let mut text = match joint.placing {
        Placing::Centre => text,
        Placing::Axis => text.text(" d'axe ").math(arrow(u)),
        Placing::Normal => text.text(" de normale ").math(arrow(u)),
        Placing::AxisAndNormal => text.text(" d'axe ").math(arrow(u)).text(" et de normale ").math(arrow(v)),
    };
    for (name, pitch) in &action.constants {
        let pitch = Math::joined([Math::name(name), pitch.math(evaluator.digits())], Operator::Equal);
        text = text.text(format!(", à {}, de pas ", evaluator.word(action.block, "sens")?)).math(pitch);
    }
    Ok(text)
}
