//! `chaîne_de_cotes`: the limits of a condition from those of its links, or of one link from the condition.

use super::{SIZE_DIGITS, iso286};
use crate::eval::{Evaluator, Optional, Outcome, ScopeId, Value, Worksheet, assemble, column, gather};
use crate::figures::tolerances;
use crate::math::Math;
use crate::note::{Block, Figure, RemarkKind, RowMark};
use crate::source::Diagnostic;
use crate::units::Quantity;

struct Link {
    id: ScopeId,
    name: String,
    adds: bool,
    /// In metres; `None` for the link to find.
    nominal: Option<f64>,
    /// Upper and lower, in metres; `None` if the author gave none.
    deviations: Option<(f64, f64)>,
}

pub fn solve(evaluator: &mut Evaluator, chain: ScopeId) -> Outcome<Vec<Block>> {
    let links = gather(evaluator.children(chain, "cotes").into_iter().map(|link| read_link(evaluator, link)))?;
    let mut sheet = Worksheet::new(evaluator, chain).with_digits(SIZE_DIGITS);
    for link in &links {
        if let (Some(nominal), Some((upper, lower))) = (link.nominal, link.deviations) {
            sheet.bind(evaluator, &format!("{}_max", link.name), millimetres(nominal + upper));
            sheet.bind(evaluator, &format!("{}_min", link.name), millimetres(nominal + lower));
            sheet.bind(evaluator, &format!("IT_{}", link.name), millimetres(upper - lower));
        }
    }
    match links.iter().filter(|link| link.nominal.is_none()).collect::<Vec<_>>().as_slice() {
        [] => {}
        [unknown] => find_link(evaluator, &mut sheet, chain, &links, unknown)?,
        [_, second, ..] => {
            let error =
                Diagnostic::error(evaluator.field_span(second.id, "nominale"), "une chaîne ne détermine qu'un maillon");
            return Err(error.hint("donnez une valeur à tous les autres").into());
        }
    }
    let table = list_links(evaluator, &sheet, chain, &links)?;
    let found = std::mem::take(&mut sheet.blocks);
    write_condition(evaluator, &mut sheet, chain, &links)?;
    Ok([sketch(evaluator, &sheet, chain, &links)?, table].into_iter().chain(found).chain(sheet.blocks).collect())
}

fn millimetres(metres: f64) -> Quantity {
    Quantity::si(metres, "mm")
}

fn read_link(evaluator: &mut Evaluator, id: ScopeId) -> Outcome<Link> {
    let nominal = if evaluator.is_unknown(id, "L") { None } else { Some(evaluator.si(id, "L")?) };
    let (name, span) = (evaluator.name_of(id).to_owned(), evaluator.span_of(id));
    let refuse = |message: &str, hint: &str| {
        Err(Diagnostic::error(span, format!("cote « {name} » : {message}")).hint(hint).into())
    };
    let ways = "donnez « plus_ou_moins », ou « classe », ou « écart_supérieur » et « écart_inférieur »";
    let explicit = evaluator.is_given(id, "es") || evaluator.is_given(id, "ei");
    let deviations =
        match (explicit, evaluator.si(id, "t").optional()?, evaluator.word(id, "classe").optional()?, nominal) {
            _ if ["J", "q", "IT"].contains(&name.as_str()) => {
                return refuse("ce nom est celui d'un résultat de la chaîne", "renommez ce maillon");
            }
            (true, None, None, _) => Some((evaluator.si(id, "es")?, evaluator.si(id, "ei")?)),
            (false, Some(half), None, _) => Some((half, -half)),
            (false, None, Some(class), Some(nominal)) => {
                let zone = iso286::zone(&class, nominal * 1e3)
                    .map_err(|problem| problem.at(evaluator.field_span(id, "classe")))?;
                Some((zone.deviations().0 * 1e-6, zone.deviations().1 * 1e-6))
            }
            (false, None, Some(_), None) => {
                return refuse(
                    "une classe ISO dépend de la dimension, qui est inconnue",
                    "donnez « plus_ou_moins », ou rien",
                );
            }
            (false, None, None, None) => None,
            (false, None, None, Some(_)) => return refuse("il manque sa tolérance", ways),
            _ => return refuse("sa tolérance est donnée deux fois", ways),
        };
    if deviations.is_some_and(|(upper, lower)| upper < lower) {
        return refuse(
            "l'écart supérieur est plus petit que l'écart inférieur",
            "vérifiez leurs signes ; un écart omis est nul",
        );
    }
    Ok(Link { id, adds: &*evaluator.word(id, "sens")? == "plus", name, nominal, deviations })
}

/// `a_max - b_min`, for the condition's greatest value, or the reverse for its least.
fn signed_sum<'a>(links: impl IntoIterator<Item = &'a Link>, greatest: bool) -> String {
    let term = |link: &Link| {
        format!(
            "{} {}_{}",
            if link.adds { "+" } else { "-" },
            link.name,
            if link.adds == greatest { "max" } else { "min" }
        )
    };
    let mut links: Vec<&Link> = links.into_iter().collect();
    links.sort_by_key(|link| !link.adds);
    let sum = links.into_iter().map(term).collect::<Vec<_>>().join(" ");
    if sum.is_empty() { "0 mm".to_owned() } else { sum }
}

fn intervals<'a>(links: impl IntoIterator<Item = &'a Link>, power: &str) -> String {
    let terms: Vec<String> = links.into_iter().map(|link| format!("IT_{}{power}", link.name)).collect();
    if terms.is_empty() { format!("(0 mm){power}") } else { terms.join(" + ") }
}

/// Centres the condition between its limits. The link takes all the tolerance left, unless it has its own.
fn find_link(
    evaluator: &mut Evaluator,
    sheet: &mut Worksheet,
    chain: ScopeId,
    links: &[Link],
    link: &Link,
) -> Outcome<()> {
    let asked_at = evaluator.field_span(link.id, "nominale");
    gather(["J_inf", "J_sup"].map(|limit| evaluator.si(chain, limit).map_err(|failure| failure.required(asked_at))))?;
    let others = || links.iter().filter(|other| other.id != link.id);
    let name = &link.name;
    let (condition, rest) =
        ("(J_inf + J_sup) / 2", format!("(({}) + ({})) / 2", signed_sum(others(), true), signed_sum(others(), false)));
    let mean = if link.adds { format!("{condition} - {rest}") } else { format!("{rest} - {condition}") };
    let mean = sheet.define(
        evaluator,
        &format!("{name}_moy = {mean}"),
        &format!("Dimension moyenne de {name}, qui centre la condition"),
    )?;
    if mean.value <= 0.0 {
        let error =
            Diagnostic::error(asked_at, format!("la cote « {name} » devrait mesurer {}", mean.math(SIZE_DIGITS)));
        return Err(error.hint("vérifiez le « sens » de chaque maillon").into());
    }
    let (room, used, left) = match &*evaluator.word(chain, "méthode")? {
        "pire_cas" => ("J_sup - J_inf", intervals(others(), ""), "({})"),
        _ => ("(J_sup - J_inf)^2", intervals(others(), "^2"), "racine({})"),
    };
    let interval = format!("IT_{name}");
    if let Some((upper, lower)) = link.deviations {
        sheet.bind(evaluator, &interval, millimetres(upper - lower));
    } else {
        let check =
            sheet.check(evaluator, &format!("{used} < {room}"), &format!("Il reste une tolérance pour {name}"))?;
        let has_room = check.holds;
        sheet.blocks.push(Block::Check(check));
        if has_room {
            let formula = left.replace("{}", &format!("{room} - ({used})"));
            sheet.define(
                evaluator,
                &format!("{interval} = {formula}"),
                &format!("Tolérance disponible pour {name}"),
            )?;
        } else {
            sheet.blocks.push(Block::remark(
                RemarkKind::Warning,
                format!(
                    "Les autres maillons prennent toute la tolérance : le calcul continue avec une cote {name} exacte."
                ),
            ));
            sheet.bind(evaluator, &interval, millimetres(0.0));
        }
    }
    sheet.define(
        evaluator,
        &format!("{name}_max = {name}_moy + {interval} / 2"),
        &format!("Plus grande dimension de {name}"),
    )?;
    sheet.define(
        evaluator,
        &format!("{name}_min = {name}_moy - {interval} / 2"),
        &format!("Plus petite dimension de {name}"),
    )?;
    evaluator.provide(link.id, "L", Ok(mean.into()));
    Ok(())
}

fn write_condition(evaluator: &mut Evaluator, sheet: &mut Worksheet, chain: ScopeId, links: &[Link]) -> Outcome<()> {
    let exact = [
        ("J_max", signed_sum(links, true), "Plus grande valeur de la condition, au pire des cas"),
        ("J_min", signed_sum(links, false), "Plus petite valeur de la condition, au pire des cas"),
        ("IT_J", intervals(links, ""), "Intervalle de tolérance, au pire des cas"),
        ("J_moy", "(J_max + J_min) / 2".to_owned(), "Valeur moyenne de la condition"),
    ];
    let statistical = [
        ("IT_q", format!("racine({})", intervals(links, "^2")), "Intervalle de tolérance, en somme quadratique"),
        ("J_qmax", "J_moy + IT_q / 2".to_owned(), "Plus grande valeur de la condition, en somme quadratique"),
        ("J_qmin", "J_moy - IT_q / 2".to_owned(), "Plus petite valeur de la condition, en somme quadratique"),
    ];
    for (digits, steps) in [(SIZE_DIGITS, &exact[..]), (evaluator.digits(), &statistical[..])] {
        sheet.digits = digits;
        for (name, formula, description) in steps {
            let value = sheet.define(evaluator, &format!("{name} = {formula}"), description)?;
            evaluator.provide(chain, name, Ok(value.into()));
        }
    }
    Ok(())
}

/// Also provides each link's limits.
fn list_links(evaluator: &mut Evaluator, sheet: &Worksheet, chain: ScopeId, links: &[Link]) -> Outcome<Block> {
    let mut cells: [Vec<Option<Value>>; 7] = Default::default();
    for link in links {
        let mut row = vec![
            Some(Value::text(&link.name)),
            Some(Value::text(evaluator.title_of(link.id))),
            Some(Value::text(if link.adds { "+" } else { "−" })),
            link.nominal.map(|nominal| millimetres(nominal).into()),
        ];
        for (result, name) in [
            ("mini", format!("{}_min", link.name)),
            ("maxi", format!("{}_max", link.name)),
            ("IT", format!("IT_{}", link.name)),
        ] {
            let value = sheet.term(evaluator, &name)?.value;
            evaluator.provide(link.id, result, Ok(value.clone()));
            row.push(Some(value));
        }
        cells.iter_mut().zip(row).for_each(|(column, cell)| column.push(cell));
    }
    let titles = [
        "Cote".into(),
        "Désignation".into(),
        "Sens".into(),
        "Nominale".into(),
        "Mini".into(),
        "Maxi".into(),
        Math::name("IT").into(),
    ];
    let columns = titles.into_iter().zip(&cells).map(|(title, values)| column(title, values, SIZE_DIGITS)).collect();
    let marks =
        links.iter().map(|link| if link.nominal.is_some() { RowMark::Plain } else { RowMark::Highlighted }).collect();
    Ok(Block::Table(assemble(
        format!("{} maillons", evaluator.path_of(chain)),
        "Maillons de la chaîne".into(),
        columns,
        marks,
    )))
}

fn sketch(evaluator: &mut Evaluator, sheet: &Worksheet, chain: ScopeId, links: &[Link]) -> Outcome<Block> {
    let mut drawn = Vec::new();
    for link in links {
        let size = sheet
            .term(evaluator, &format!("({0}_max + {0}_min) / 2", link.name))?
            .value
            .quantity()
            .map_or(0.0, |mean| mean.value);
        drawn.push(tolerances::Link { name: link.name.clone(), length: if link.adds { size } else { -size } });
    }
    let caption = "Chaîne de cotes de la condition J, qui n'est pas à l'échelle".to_owned();
    Ok(Block::Figure(Figure {
        anchor: format!("{} croquis", evaluator.path_of(chain)),
        caption,
        image: tolerances::chain(&drawn),
    }))
}
