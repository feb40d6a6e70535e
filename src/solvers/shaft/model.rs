//! Reads an `arbre` block into numbers, remembering which block gave each.

use foldhash::HashSet;

use crate::eval::{Evaluator, Optional, Outcome, ScopeId, gather};
use crate::figures::shaft::PartKind;
use crate::mechanics::shaft::{Criterion, Joint, Load, Mass, Material, Section, Segment, Shaft, Support, Wrench};
use crate::source::Diagnostic;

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
    pub criterion: Criterion,
    pub allowable: Option<f64>,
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

/// A block that loads the shaft, as read.
struct Carried {
    kind: PartKind,
    load: Load,
    mass: Option<f64>,
    /// Along y, when the load leaves it out.
    weight: Option<f64>,
}

impl Model {
    /// `with_sections` reads the diameters and the material even if the reactions do without them.
    pub fn read(evaluator: &mut Evaluator, element: ScopeId, with_sections: bool) -> Outcome<Self> {
        let (seats, cases) = (evaluator.children(element, "appuis"), evaluator.children(element, "cas"));
        let owners =
            [(element, None)].into_iter().chain(cases.iter().enumerate().map(|(index, case)| (*case, Some(index))));
        let carriers: Vec<(ScopeId, Option<usize>)> = owners
            .flat_map(|(owner, case)| evaluator.children(owner, "charges").into_iter().map(move |block| (block, case)))
            .collect();
        let supports = gather(seats.iter().map(|seat| support(evaluator, *seat)));
        let carried = gather(carriers.iter().map(|(block, _)| carried(evaluator, *block)));
        let (supports, carried) = both(supports, carried)?;

        let has_own_weight = evaluator.is_given(element, "poids_propre") && evaluator.flag(element, "poids_propre")?;
        let held_twice =
            supports.len() > 2 || supports.iter().filter(|support| support.joint.stops_sliding()).count() > 1;
        let is_propped = supports.len() > 1 && supports.iter().any(|support| support.joint == Joint::Clamped);
        let mut model = Self {
            element,
            shaft: Shaft { supports, ..Shaft::default() },
            parts: Vec::new(),
            loads: Vec::new(),
            segments: evaluator.children(element, "tronçons"),
            cases,
            needs_sections: has_own_weight || held_twice || is_propped,
            criterion: if &*evaluator.word(element, "critère")? == "Tresca" {
                Criterion::Tresca
            } else {
                Criterion::VonMises
            },
            allowable: evaluator.si(element, "σ_adm").optional()?,
        };
        model.read_segments(evaluator, with_sections || model.needs_sections)?;
        let mut names = Names::default();
        for (block, support) in seats.into_iter().zip(&model.shaft.supports) {
            let name = names.unique(evaluator.name_of(block), "bis");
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
            model.refuse_support_name(evaluator, block)?;
            let suffix = case.map_or("bis", |case| evaluator.name_of(model.cases[case]));
            let name = names.unique(evaluator.name_of(block), suffix);
            model.carry(&mut names, block, name, case, &carried);
        }
        if has_own_weight {
            model.weigh(evaluator, &mut names)?;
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
    fn refuse_support_name(&self, evaluator: &Evaluator, load: ScopeId) -> Outcome<()> {
        let Some(support) = self.supports().iter().find(|part| part.name == evaluator.name_of(load)) else {
            return Ok(());
        };
        let error =
            Diagnostic::error(evaluator.span_of(load), format!("« {} » est déjà le nom d'un appui", support.name));
        Err(error
            .related(evaluator.span_of(support.block), "cet appui")
            .hint("donnez un autre nom à cette charge")
            .into())
    }

    fn carry(&mut self, names: &mut Names, block: ScopeId, name: String, case: Option<usize>, carried: &Carried) {
        let x = carried.load.range()[0];
        self.loads.push(Applied { block, owner: name.clone(), case, load: carried.load });
        if let Some(weight) = carried.weight {
            let load = Load::Point { x, wrench: Wrench { force: [0.0, weight, 0.0], ..Wrench::default() } };
            self.loads.push(Applied { block, owner: names.unique(&format!("poids_{name}"), "bis"), case, load });
        }
        let mass = carried.mass.map(|mass| Mass { x, mass });
        self.parts.push(Part { block, name, x, kind: carried.kind, case, mass });
    }

    fn read_segments(&mut self, evaluator: &mut Evaluator, with_sections: bool) -> Outcome<()> {
        self.shaft.segments = gather(self.segments.iter().map(|block| segment(evaluator, *block, with_sections)))?;
        if with_sections
            && !self.segments.is_empty()
            && let Some(young) = evaluator.si(self.element, "E").optional()?
        {
            let (shear, density) = (evaluator.si(self.element, "G")?, evaluator.si(self.element, "ρ").optional()?);
            self.shaft.material = Some(Material { young, shear, density });
        }
        if self.shaft.material.is_some() || evaluator.is_given(self.element, "cisaillement") {
            self.shaft.shear_deformation = evaluator.flag(self.element, "cisaillement")?;
        }
        Ok(())
    }

    fn weigh(&mut self, evaluator: &mut Evaluator, names: &mut Names) -> Outcome<()> {
        let span = evaluator.field_span(self.element, "poids_propre");
        if self.segments.is_empty() {
            let error = Diagnostic::error(span, "le poids propre demande les diamètres de l'arbre");
            return Err(error.hint(super::errors::ADD_SEGMENT).into());
        }
        if evaluator.si(self.element, "ρ").optional()?.is_none() {
            let error = Diagnostic::error(span, "le poids propre demande la masse volumique « ρ » de l'arbre");
            return Err(error.hint("ajoutez « ρ = 7 850 kg/m³ », ou un « matériau »").into());
        }
        for (&block, segment) in self.segments.iter().zip(&self.shaft.segments) {
            let load =
                Load::Distributed { from: segment.from, to: segment.to, intensity: [evaluator.si(block, "q_y")?, 0.0] };
            self.loads.push(Applied {
                block,
                owner: names.unique(evaluator.name_of(block), "poids"),
                case: None,
                load,
            });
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

fn both<A, B>(first: Outcome<A>, second: Outcome<B>) -> Outcome<(A, B)> {
    match (first, second) {
        (Err(first), Err(second)) => Err(first.and(second)),
        (first, second) => Ok((first?, second?)),
    }
}

fn needed(evaluator: &mut Evaluator, block: ScopeId, name: &str) -> Outcome<f64> {
    evaluator.si(block, name).map_err(|failure| failure.required(evaluator.span_of(block)))
}

/// `None` if the block's kind has no such value, or none in the branch taken.
fn defined(evaluator: &mut Evaluator, block: ScopeId, name: &str) -> Outcome<Option<f64>> {
    match evaluator.declares(block, name).then(|| evaluator.si(block, name)).transpose() {
        Err(failure) if failure.is_missing() && failure.missing_name().is_none() => Ok(None),
        outcome => outcome.map_err(|failure| failure.required(evaluator.span_of(block))),
    }
}

fn support(evaluator: &mut Evaluator, block: ScopeId) -> Outcome<Support> {
    let joint = match &*evaluator.word(block, "liaison")? {
        "rotule" => Joint::Ball,
        "encastrement" => Joint::Clamped,
        _ => Joint::Annular,
    };
    Ok(Support { x: needed(evaluator, block, "x")?, joint, stiffness: evaluator.si(block, "k").optional()? })
}

fn segment(evaluator: &mut Evaluator, block: ScopeId, with_section: bool) -> Outcome<Segment> {
    let (from, to) = (needed(evaluator, block, "x_1")?, needed(evaluator, block, "x_2")?);
    if with_section || from >= to {
        evaluator.admitted(block)?;
    }
    let section = match with_section {
        true => Section { diameter: needed(evaluator, block, "d")?, bore: needed(evaluator, block, "d_i")? },
        false => ANY_SECTION,
    };
    Ok(Segment { from, to, section })
}

fn carried(evaluator: &mut Evaluator, block: ScopeId) -> Outcome<Carried> {
    evaluator.admitted(block)?;
    let kind = match evaluator.kind_of(block) {
        "répartie" => return distributed(evaluator, block),
        "roue" => PartKind::Wheel { diameter: needed(evaluator, block, "d")? },
        "poulie" => PartKind::Pulley { diameter: needed(evaluator, block, "d")? },
        "accouplement" => PartKind::Coupling,
        "masse" => PartKind::Mass,
        _ => PartKind::Point,
    };
    let mut wrench = Wrench::default();
    for (component, name) in wrench.force.iter_mut().chain(&mut wrench.moment).zip(COMPONENTS) {
        *component = defined(evaluator, block, name)?.unwrap_or(0.0);
    }
    let mass = if evaluator.is_given(block, "masse") { Some(needed(evaluator, block, "masse")?) } else { None };
    let load = Load::Point { x: needed(evaluator, block, "x")?, wrench };
    Ok(Carried { kind, load, mass, weight: defined(evaluator, block, "Fy_poids")? })
}

fn distributed(evaluator: &mut Evaluator, block: ScopeId) -> Outcome<Carried> {
    let [from, to, qy, qz] = ["x_1", "x_2", "q_y", "q_z"].map(|name| needed(evaluator, block, name));
    let load = Load::Distributed { from: from?, to: to?, intensity: [qy?, qz?] };
    Ok(Carried { kind: PartKind::Spread { to: load.range()[1] }, load, mass: None, weight: None })
}

pub const COMPONENTS: [&str; 6] = ["Fx", "Fy", "Fz", "Mx", "My", "Mz"];

/// Each component's name, value and unit.
pub fn components(wrench: Wrench) -> [(&'static str, f64, &'static str); 6] {
    std::array::from_fn(|index| match index {
        0..3 => (COMPONENTS[index], wrench.force[index], "N"),
        _ => (COMPONENTS[index], wrench.moment[index - 3], "N·m"),
    })
}
