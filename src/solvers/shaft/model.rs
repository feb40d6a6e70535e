//! Reads an `arbre` block into numbers, remembering which block gave each.

use foldhash::HashSet;

use super::contract::{CRITERIA, JOINTS};
use super::errors::ADD_SEGMENT;
use super::load::{self, Carried, needed};
use crate::figures::shaft::PartKind;
use crate::mechanics::shaft::{Criterion, Joint, Load, Mass, Material, Section, Segment, Shaft, Support};
use crate::mechanics::statics::Wrench;
use crate::run::{Context, Optional, Outcome, gather};
use crate::source::Diagnostic;
use crate::units::Quantity;
use crate::value::ScopeId;

/// Stands for diameters that are not read, where the result does not depend on them.
const ANY_SECTION: Section = Section { diameter: 1.0, bore: 0.0 };

pub struct Model {
    pub element: ScopeId,
    pub shaft: Shaft,
    /// The supports in the shaft's order, then the blocks that load it.
    pub parts: Vec<Part>,
    pub loads: Vec<Applied>,
    /// In the shaft's order.
    pub segments: Vec<ScopeId>,
    pub cases: Vec<ScopeId>,
    /// Whether the reactions may depend on the diameters.
    pub needs_sections: bool,
    pub has_own_weight: bool,
    pub criterion: Criterion,
    pub allowable: Option<Quantity>,
}

pub struct Part {
    pub block: ScopeId,
    /// Unique on the shaft: it is the subscript of the part's symbols.
    pub name: String,
    pub x: f64,
    pub kind: PartKind,
    /// `None` if it acts in every case.
    pub case: Option<usize>,
    pub mass: Option<Mass>,
}

pub struct Applied {
    pub block: ScopeId,
    /// Unique on the shaft, like a part's name.
    pub owner: String,
    pub case: Option<usize>,
    pub load: Load,
}

impl Model {
    /// `with_sections` reads the diameters and the material even if the reactions do without them.
    pub fn read(cx: &mut Context, element: ScopeId, with_sections: bool) -> Outcome<Self> {
        let (seats, cases) = (cx.children(element, "appuis"), cx.children(element, "cas"));
        let owners =
            [(element, None)].into_iter().chain(cases.iter().enumerate().map(|(index, case)| (*case, Some(index))));
        let carriers: Vec<(ScopeId, Option<usize>)> = owners
            .flat_map(|(owner, case)| cx.children(owner, "charges").into_iter().map(move |block| (block, case)))
            .collect();
        let supports = gather(seats.iter().map(|seat| support(cx, *seat)));
        let carried = gather(carriers.iter().map(|(block, _)| load::read(cx, *block)));
        let (supports, carried) = both(supports, carried)?;

        let has_own_weight = has_own_weight(cx, element)?;
        let needs_sections = has_own_weight || is_redundant(supports.iter().map(|support| support.joint));
        let mut model = Self {
            element,
            shaft: Shaft { supports, ..Shaft::default() },
            parts: Vec::new(),
            loads: Vec::new(),
            segments: cx.children(element, "tronçons"),
            cases,
            needs_sections,
            has_own_weight,
            criterion: cx.meaning(element, "critère", &CRITERIA)?,
            allowable: cx.quantity(element, "σ_adm").optional()?,
        };
        model.read_segments(cx, with_sections || model.needs_sections)?;
        let mut names = Names::default();
        for (block, support) in seats.into_iter().zip(&model.shaft.supports) {
            let name = names.unique(cx.name_of(block), "bis");
            model.parts.push(Part {
                block,
                name,
                x: support.x,
                kind: PartKind::Support(*support),
                case: None,
                mass: None,
            });
        }
        for ((block, case), carried) in carriers.into_iter().zip(carried) {
            model.refuse_support_name(cx, block)?;
            let suffix = case.map_or("bis", |case| cx.name_of(model.cases[case]));
            let name = names.unique(cx.name_of(block), suffix);
            model.carry(&mut names, block, name, case, &carried);
        }
        if has_own_weight {
            model.weigh(cx, &mut names)?;
        }
        Ok(model)
    }

    pub fn supports(&self) -> &[Part] {
        &self.parts[..self.shaft.supports.len()]
    }

    /// What acts in a case. A shaft with no `cas` has the one case 0.
    pub fn loads_in(&self, case: usize) -> impl Iterator<Item = &Applied> {
        self.loads.iter().filter(move |applied| applied.case.is_none_or(|only| only == case))
    }

    /// In a case, such a load would be read in place of the support's reaction.
    fn refuse_support_name(&self, cx: &Context, load: ScopeId) -> Outcome<()> {
        let Some(support) = self.supports().iter().find(|part| part.name == cx.name_of(load)) else {
            return Ok(());
        };
        let error = Diagnostic::error(cx.span_of(load), format!("« {} » est déjà le nom d'un appui", support.name));
        Err(error.related(cx.span_of(support.block), "cet appui").hint("donnez un autre nom à cette charge").into())
    }

    fn carry(&mut self, names: &mut Names, block: ScopeId, name: String, case: Option<usize>, carried: &Carried) {
        let x = carried.load.range()[0];
        self.loads.push(Applied { block, owner: name.clone(), case, load: carried.load });
        if let Some(weight) = carried.weight {
            let load = Load::Point { x, wrench: Wrench::of_force([0.0, weight, 0.0]) };
            self.loads.push(Applied { block, owner: names.unique(&format!("poids_{name}"), "bis"), case, load });
        }
        let mass = carried.mass.map(|mass| Mass { x, mass });
        self.parts.push(Part { block, name, x, kind: carried.kind, case, mass });
    }

    fn read_segments(&mut self, cx: &mut Context, with_sections: bool) -> Outcome<()> {
        self.shaft.segments = gather(self.segments.iter().map(|block| segment(cx, *block, with_sections)))?;
        if with_sections
            && !self.segments.is_empty()
            && let Some(young) = cx.si(self.element, "E").optional()?
        {
            let (shear, density) = (cx.si(self.element, "G")?, cx.si(self.element, "ρ").optional()?);
            self.shaft.material = Some(Material { young, shear, density });
        }
        if self.shaft.material.is_some() || cx.is_given(self.element, "cisaillement") {
            self.shaft.shear_deformation = cx.flag(self.element, "cisaillement")?;
        }
        Ok(())
    }

    fn weigh(&mut self, cx: &mut Context, names: &mut Names) -> Outcome<()> {
        let span = cx.field_span(self.element, "poids_propre");
        if self.segments.is_empty() {
            let error = Diagnostic::error(span, "le poids propre demande les diamètres de l'arbre");
            return Err(error.hint(ADD_SEGMENT).into());
        }
        if cx.si(self.element, "ρ").optional()?.is_none() {
            let error = Diagnostic::error(span, "le poids propre demande la masse volumique « ρ » de l'arbre");
            return Err(error.hint("ajoutez « ρ = 7 850 kg/m³ », ou un « matériau »").into());
        }
        for (&block, segment) in self.segments.iter().zip(&self.shaft.segments) {
            let load = Load::Distributed { from: segment.from, to: segment.to, intensity: [cx.si(block, "q_y")?, 0.0] };
            self.loads.push(Applied { block, owner: names.unique(cx.name_of(block), "poids"), case: None, load });
        }
        Ok(())
    }
}

#[derive(Default)]
struct Names(HashSet<String>);

impl Names {
    fn unique(&mut self, wanted: &str, suffix: &str) -> String {
        let mut name = wanted.to_owned();
        while !self.0.insert(name.clone()) {
            name = format!("{name}_{suffix}");
        }
        name
    }
}

fn has_own_weight(cx: &mut Context, shaft: ScopeId) -> Outcome<bool> {
    Ok(cx.is_given(shaft, "poids_propre") && cx.flag(shaft, "poids_propre")?)
}

/// Whether statics alone may not give the reactions.
fn is_redundant(joints: impl Iterator<Item = Joint> + Clone) -> bool {
    let (count, stops) = (joints.clone().count(), joints.clone().filter(|joint| joint.stops_sliding()).count());
    count > 2 || stops > 1 || count > 1 && joints.into_iter().any(|joint| joint == Joint::Clamped)
}

/// Whether the diameters are there, and the reactions do without them. If that cannot be told, reading the model says why.
pub fn spares_sections(cx: &mut Context, shaft: ScopeId) -> bool {
    let joints = cx.children(shaft, "appuis").into_iter().map(|support| cx.meaning(support, "liaison", &JOINTS));
    let is_determinate = joints.collect::<Outcome<Vec<_>>>().is_ok_and(|joints| !is_redundant(joints.into_iter()));
    is_determinate && !cx.children(shaft, "tronçons").is_empty() && matches!(has_own_weight(cx, shaft), Ok(false))
}

fn both<A, B>(first: Outcome<A>, second: Outcome<B>) -> Outcome<(A, B)> {
    match (first, second) {
        (Err(first), Err(second)) => Err(first.and(second)),
        (first, second) => Ok((first?, second?)),
    }
}

fn support(cx: &mut Context, block: ScopeId) -> Outcome<Support> {
    let joint = cx.meaning(block, "liaison", &JOINTS)?;
    Ok(Support { x: needed(cx, block, "x")?, joint, stiffness: cx.si(block, "k").optional()? })
}

pub fn segment(cx: &mut Context, block: ScopeId, with_section: bool) -> Outcome<Segment> {
    let (from, to) = (needed(cx, block, "x_1")?, needed(cx, block, "x_2")?);
    if with_section || from >= to {
        cx.admitted(block)?;
    }
    let section = match with_section {
        true => Section { diameter: needed(cx, block, "d")?, bore: needed(cx, block, "d_i")? },
        false => ANY_SECTION,
    };
    Ok(Segment { from, to, section })
}
