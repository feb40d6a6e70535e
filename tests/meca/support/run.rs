//! What a command gave. Each assertion returns the run, so that they chain.

use std::cell::OnceCell;
use std::fmt;
use std::process::Command;

use serde_json::Value;

/// What a reference printed with four significant figures can be off by.
const TOLERANCE: f64 = 5e-4;

pub struct Run {
    /// −1 if a signal ended it.
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
    json: OnceCell<Value>,
}

impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match serde_json::from_str::<Value>(&self.stdout) {
            Ok(json) if json["values"].is_object() => {
                write!(f, "exit {}\ndiagnostics: {:#}\nchecks: {}", self.code, json["diagnostics"], json["checks"])
            }
            _ => write!(f, "exit {}\n--- stdout\n{}\n--- stderr\n{}", self.code, self.stdout, self.stderr),
        }
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap_or_else(|error| panic!("{:?}: {error}", command.get_program()));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let (stdout, stderr) = (text(&output.stdout), text(&output.stderr));
        assert!(!stderr.contains("panicked at"), "{stderr}");
        Self { code: output.status.code().unwrap_or(-1), stdout, stderr, json: OnceCell::new() }
    }

    #[track_caller]
    fn expect(&self, holds: bool, expectation: fmt::Arguments) -> &Self {
        assert!(holds, "expected {expectation}\n{self}");
        self
    }

    #[track_caller]
    pub fn exits(&self, code: i32) -> &Self {
        self.expect(self.code == code, format_args!("exit {code}"))
    }

    #[track_caller]
    pub fn succeeds(&self) -> &Self {
        self.exits(0)
    }

    #[track_caller]
    pub fn prints(&self, text: &str) -> &Self {
        self.expect(self.stdout.contains(text), format_args!("{text:?} on standard output"))
    }

    #[track_caller]
    pub fn complains(&self, text: &str) -> &Self {
        self.expect(self.stderr.contains(text), format_args!("{text:?} on standard error"))
    }

    #[track_caller]
    pub fn json(&self) -> &Value {
        self.json.get_or_init(|| serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}\n{self}")))
    }

    #[track_caller]
    fn list(&self, key: &str) -> &[Value] {
        self.json()[key].as_array().map_or(&[], Vec::as_slice)
    }

    /// Exit 0, without even a warning.
    #[track_caller]
    pub fn is_clean(&self) -> &Self {
        self.succeeds().expect(self.diagnostics().is_empty(), format_args!("no diagnostic"))
    }

    /// A number, text, boolean or list.
    #[track_caller]
    pub fn value(&self, name: &str) -> &Value {
        let values = &self.json()["values"];
        let names: Vec<_> = values.as_object().into_iter().flat_map(|values| values.keys()).collect();
        self.expect(values.get(name).is_some(), format_args!("a value {name} among {names:?}"));
        &values[name]["value"]
    }

    /// The number, which must be given in `unit`.
    #[track_caller]
    pub fn number(&self, name: &str, unit: &str) -> f64 {
        let (value, found) = (self.value(name), &self.json()["values"][name]["unit"]);
        self.expect(value.is_number() && found == unit, format_args!("{name} in {unit:?}, not {value} {found}"));
        value.as_f64().unwrap()
    }

    /// Within 0,05 %.
    #[track_caller]
    pub fn has_value(&self, name: &str, expected: f64, unit: &str) -> &Self {
        self.has_value_within(name, expected, unit, TOLERANCE)
    }

    /// `tolerance` is relative. An expected zero must be met within 1e-9.
    #[track_caller]
    pub fn has_value_within(&self, name: &str, expected: f64, unit: &str, tolerance: f64) -> &Self {
        let found = self.number(name, unit);
        self.expect(is_near(found, expected, tolerance), format_args!("{name} = {expected} {unit}, not {found}"))
    }

    pub fn checks(&self) -> &[Value] {
        self.list("checks")
    }

    /// Their labels, in order.
    pub fn failed_checks(&self) -> Vec<&str> {
        self.checks().iter().filter(|check| check["ok"] == false).filter_map(|check| check["label"].as_str()).collect()
    }

    /// Some check whose label contains `label` has this verdict.
    #[track_caller]
    pub fn has_check(&self, label: &str, holds: bool) -> &Self {
        let found = self.checks().iter().any(|check| contains(&check["label"], label) && check["ok"] == holds);
        self.expect(found, format_args!("a check {label:?} with ok = {holds}"))
    }

    #[track_caller]
    pub fn has_utilisation(&self, label: &str, expected: f64) -> &Self {
        let ratios = self.checks().iter().filter(|check| contains(&check["label"], label));
        let found = ratios.filter_map(|check| check["utilisation"].as_f64()).any(|r| is_near(r, expected, TOLERANCE));
        self.expect(found, format_args!("a check {label:?} at {expected}"))
    }

    /// The keys of those that are open, in order.
    pub fn reservations(&self) -> Vec<&str> {
        let open = self.list("reservations").iter().filter(|it| it["accepted"] == false);
        open.filter_map(|it| it["key"].as_str()).collect()
    }

    pub fn diagnostics(&self) -> &[Value] {
        self.list("diagnostics")
    }

    /// Exit 2, with an error there whose message contains `text`. A line or column of 0 stands for any.
    #[track_caller]
    pub fn has_error(&self, line: u64, column: u64, text: &str) -> &Self {
        self.has_diagnostic("error", line, column, text).exits(2)
    }

    #[track_caller]
    pub fn has_warning(&self, line: u64, column: u64, text: &str) -> &Self {
        self.has_diagnostic("warning", line, column, text)
    }

    #[track_caller]
    fn has_diagnostic(&self, severity: &str, line: u64, column: u64, text: &str) -> &Self {
        let is_there = |it: &&Value| (line == 0 || it["line"] == line) && (column == 0 || it["column"] == column);
        let mut there = self.diagnostics().iter().filter(is_there);
        let found = there.any(|it| it["severity"] == severity && contains(&it["message"], text));
        self.expect(found, format_args!("{severity} at {line}:{column} with {text:?}"))
    }

    /// One diagnostic and no other, of this severity.
    #[track_caller]
    pub fn says_only(&self, severity: &str, text: &str) -> &Self {
        self.has_diagnostic(severity, 0, 0, text).expect(self.diagnostics().len() == 1, format_args!("one diagnostic"))
    }

    #[track_caller]
    pub fn has_hint(&self, text: &str) -> &Self {
        let mut hints = self.diagnostics().iter().filter_map(|it| it["hints"].as_array()).flatten();
        self.expect(hints.any(|hint| contains(hint, text)), format_args!("a hint with {text:?}"))
    }
}

fn contains(value: &Value, text: &str) -> bool {
    value.as_str().is_some_and(|value| value.contains(text))
}

fn is_near(found: f64, expected: f64, tolerance: f64) -> bool {
    (found - expected).abs() <= if expected == 0.0 { 1e-9 } else { tolerance * expected.abs() }
}
