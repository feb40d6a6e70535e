//! What each action is worth once the unknowns are found.

use super::Body;
use super::action::{Action, COMPONENTS, Effort};
use super::working::heading;
use crate::eval::{Evaluator, Outcome, Value, Worksheet, assemble, column};
use crate::math::Math;
use crate::mechanics::rigid_body::axis_along;
use crate::note::{Block, RowMark};
use crate::units::Quantity;

pub fn write(evaluator: &mut Evaluator, sheet: &mut Worksheet, body: &Body) -> Outcome<()> {
    sheet.blocks.push(heading(evaluator, body, "Actions sur le solide"));
    let mut rows = Vec::new();
    for action in &body.actions {
        let mut results = Results { evaluator, sheet, action };
        let components = (0..6).map(|row| results.component(row)).collect::<Outcome<Vec<_>>>()?;
        let force = results.magnitude(Effort::Force, &components[..3])?;
        results.magnitude(Effort::Moment, &components[3..])?;
        results.along_and_across_axis()?;
        rows.push([components, vec![force]].concat());
    }
    let digits = evaluator.digits();
    let names: Vec<_> = body.actions.iter().map(|action| Some(Value::text(&action.name))).collect();
    let mut columns = vec![column("Action".into(), &names, digits)];
    for (index, name) in [0, 1, 2, 6, 3, 4, 5].map(|index| (index, COMPONENTS.get(index).unwrap_or(&"F"))) {
        if index < 3 || rows.iter().any(|row| row[index].value != 0.0) {
            let cells: Vec<_> = rows.iter().map(|row| Some(row[index].clone().into())).collect();
            columns.push(column(Math::name(name).into(), &cells, digits));
        }
    }
    let anchor = format!("{}.actions", evaluator.path_of(body.element));
    let caption = "Actions sur le solide, chacune en son point".to_owned();
    sheet.blocks.push(Block::Table(assemble(anchor, caption, columns, vec![RowMark::Plain; rows.len()])));
    Ok(())
}

struct Results<'a, 'b> {
    evaluator: &'a mut Evaluator<'b>,
    sheet: &'a mut Worksheet,
    action: &'a Action,
}

impl Results<'_, '_> {
    fn component(&mut self, row: usize) -> Outcome<Quantity> {
        let (symbol, sum) = (COMPONENTS[row], &self.action.torsor[row]);
        let is_derived = !sum.is_empty() && sum.formula() != self.action.own(symbol);
        self.result(symbol, &sum.formula(), Effort::of_row(row), is_derived.then_some("Composante"))
    }

    /// Signed along the author's direction if there is one.
    fn magnitude(&mut self, effort: Effort, components: &[Quantity]) -> Outcome<Quantity> {
        let (symbol, name) = (effort.letter(), self.action.own(effort.letter()));
        if self.action.variables.iter().any(|variable| variable.name == name) {
            return self.result(symbol, &name, effort, None);
        }
        let rows: Vec<usize> =
            (0..3).filter(|axis| components[*axis].value != 0.0).map(|axis| effort.first_row() + axis).collect();
        let description = if effort == Effort::Force { "Norme de la force" } else { "Norme du moment" };
        self.result(symbol, &self.norm(&rows), effort, (rows.len() > 1).then_some(description))
    }

    fn along_and_across_axis(&mut self) -> Outcome<()> {
        let action = self.action;
        let Some(direction) = action.axis else {
            for symbol in ["Fa", "Fr"] {
                let lack = self.evaluator.missing_field(action.block, "axe");
                if self.evaluator.kind_of(action.block) == "liaison" {
                    self.evaluator.provide(action.block, symbol, Err(lack));
                }
            }
            return Ok(());
        };
        let component = |axis: usize| action.own(COMPONENTS[axis]);
        let (axial, radial) = match axis_along(direction.vector) {
            Some(axis) => (component(axis), self.norm(&[(axis + 1) % 3, (axis + 2) % 3])),
            None => (
                [0, 1, 2]
                    .map(|axis| format!("{} * {}", action.direction_name(direction, axis), component(axis)))
                    .join(" + "),
                format!("racine(abs({}² - {}²))", action.own("F"), action.own("Fa")),
            ),
        };
        let forces = action.variables.iter().filter(|variable| variable.effort == Effort::Force).count();
        self.result("Fa", &format!("abs({axial})"), Effort::Force, (forces == 3).then_some("Effort axial"))?;
        self.result("Fr", &radial, Effort::Force, (forces == 3).then_some("Effort radial")).map(drop)
    }

    fn norm(&self, rows: &[usize]) -> String {
        let squares: Vec<String> = rows.iter().map(|row| format!("{}²", self.action.own(COMPONENTS[*row]))).collect();
        if squares.is_empty() { "0".to_owned() } else { format!("racine({})", squares.join(" + ")) }
    }

    /// Evaluates and provides a result. It is printed as a step if it has a description.
    fn result(&mut self, symbol: &str, formula: &str, effort: Effort, description: Option<&str>) -> Outcome<Quantity> {
        let name = self.action.own(symbol);
        let printed = self.sheet.blocks.len();
        let description = description.map(|text| format!("{text}, pour {}", self.action.name));
        let definition = format!("{name} = {formula} -> {}", effort.unit());
        let value = self.sheet.define(self.evaluator, &definition, description.as_deref().unwrap_or(""))?;
        if description.is_none() {
            self.sheet.blocks.truncate(printed);
        }
        self.evaluator.provide(self.action.block, symbol, Ok(value.clone().into()));
        Ok(value)
    }
}
