//! Maths in TeX that means the same whether or not Markdown has read it first.
//!
//! So it has no backslash before punctuation, no `*`, `<`, `|` or `[`, no underscore that could open an emphasis,
//! and only macros that both KaTeX and GitHub's MathJax allow.

use compact_str::{CompactString, ToCompactString};

use crate::math::{Fence, Math, Operator, Symbol, UnitFactor};
use crate::render::lines::{self, Formula, Room};
use crate::render::markup::{
    NARROW_SPACE, TYPICAL_BYTES, is_greek, is_tall, on_one_line, single_letter, space_before, unit_runs,
};

pub fn display(formula: &Formula) -> String {
    let mut writer = Writer { out: String::with_capacity(TYPICAL_BYTES), room: formula.room() };
    match formula.lines().as_slice() {
        [line] => formula.head().iter().chain(line).for_each(|item| writer.math(item)),
        lines => writer.aligned(formula.head(), lines),
    }
    writer.out
}

struct Writer {
    out: String,
    room: Room,
}

impl Writer {
    /// Appends TeX, after a space if it would lengthen the name of a macro.
    fn push(&mut self, tex: &str) {
        let in_macro = || self.out.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with('\\');
        if tex.starts_with(char::is_alphanumeric) && in_macro() {
            self.out.push(' ');
        }
        self.out.push_str(tex);
    }

    fn group(&mut self, before: &str, content: impl FnOnce(&mut Self)) {
        self.out.extend([before, "{"]);
        content(self);
        self.out.push('}');
    }

    fn subscript(&mut self, content: impl FnOnce(&mut Self)) {
        let sign = if self.out.ends_with(char::is_alphanumeric) { "_" } else { "_ " };
        self.group(sign, content);
    }

    fn aligned(&mut self, head: &[&Math], lines: &[Vec<&Math>]) {
        self.push("\\begin{aligned}");
        head.iter().for_each(|item| self.math(item));
        for (index, line) in lines.iter().enumerate() {
            self.push(if index == 0 { " & " } else { " \\cr & " });
            if lines::continues(line) {
                self.push("\\quad");
            }
            line.iter().for_each(|item| self.math(item));
        }
        self.push("\\end{aligned}");
    }

    fn math(&mut self, math: &Math) {
        match math {
            Math::Number(digits) => self.number(digits),
            Math::Text(text) => self.words(text, "\\text"),
            Math::Function(name) => self.words(name, "\\mathrm"),
            Math::Quantity(number, unit) => {
                self.math(number);
                self.unit(space_before(unit), unit);
            }
            Math::Unit(unit) => self.unit("", unit),
            Math::Symbol(symbol) => self.symbol(symbol),
            Math::Operator(operator) => self.push(spelling(*operator)),
            Math::Row(items) => items.iter().for_each(|item| self.math(item)),
            Math::Fraction(above, below) => {
                self.group("\\frac", |writer| writer.operand(above));
                self.group("", |writer| writer.operand(below));
            }
            Math::Power(base, exponent) => {
                self.base(base, matches!(**base, Math::Symbol(Symbol { primes: 0, .. })));
                self.group("^", |writer| writer.math(exponent));
            }
            Math::Subscript(base, subscript) => {
                self.base(base, false);
                self.subscript(|writer| writer.math(subscript));
            }
            Math::Root { radicand, index } => self.root(radicand, index.as_deref()),
            Math::Fenced(fence, inner) => {
                let grows = is_tall(inner) || self.room.exceeded_by(inner).is_some();
                self.fenced(*fence, grows, |writer| writer.operand(inner));
            }
            Math::Matrix(fence, rows) => self.fenced(*fence, true, |writer| writer.matrix(*fence, rows)),
            Math::Vector(inner) => self.group("\\overrightarrow", |writer| writer.math(inner)),
        }
    }

    /// Braces keep TeX from seeing two scripts of a kind on one base.
    fn base(&mut self, base: &Math, is_free: bool) {
        if is_free
            || base.integral_from().is_some()
            || matches!(base, Math::Number(_) | Math::Fenced(..) | Math::Operator(_))
        {
            self.math(base);
        } else {
            self.group("", |writer| writer.math(base));
        }
    }

    fn operand(&mut self, math: &Math) {
        let room = self.room;
        self.room = room.narrowed();
        match room.stack(math) {
            Some(lines) => self.aligned(&[], &lines),
            None => self.math(math),
        }
        self.room = room;
    }

    /// The index's brackets are the only square ones written, and a brace follows them, so they make no link.
    fn root(&mut self, radicand: &Math, index: Option<&Math>) {
        self.push("\\sqrt");
        if let Some(index) = index {
            self.out.push('[');
            self.base(index, false);
            self.out.push(']');
        }
        self.group("", |writer| writer.operand(radicand));
    }

    fn fenced(&mut self, fence: Fence, grows: bool, content: impl FnOnce(&mut Self)) {
        let (open, close) = match fence {
            Fence::Round => ("(", ")"),
            Fence::Square => ("\\lbrack", "\\rbrack"),
            Fence::Curly => ("\\lbrace", "\\rbrace"),
            Fence::LeftCurly => ("\\lbrace", "."),
            Fence::Bars => ("\\lvert", "\\rvert"),
            Fence::Ceiling => ("\\lceil", "\\rceil"),
            Fence::Floor => ("\\lfloor", "\\rfloor"),
            Fence::Nearest => ("\\lfloor", "\\rceil"),
        };
        let (left, right) = if grows || fence == Fence::LeftCurly { ("\\left", "\\right") } else { ("", "") };
        self.out.extend([left, open]);
        content(self);
        self.out.extend([right, close]);
    }

    fn matrix(&mut self, fence: Fence, rows: &[Vec<Math>]) {
        let alignment = if fence == Fence::LeftCurly { "l" } else { "c" };
        let count = rows.iter().map(Vec::len).max().unwrap_or(0).max(1);
        self.group("\\begin{array}", |writer| writer.out.push_str(&alignment.repeat(count)));
        for (rank, row) in rows.iter().enumerate() {
            self.push(if rank == 0 { "" } else { " \\cr " });
            for (column, cell) in row.iter().enumerate() {
                self.push(if column == 0 { "" } else { " & " });
                self.push(if is_tall(cell) { "\\displaystyle" } else { "" });
                self.operand(cell);
            }
        }
        self.push("\\end{array}");
    }

    fn number(&mut self, digits: &str) {
        for letter in digits.chars() {
            let mut buffer = [0; 4];
            match letter {
                '0'..='9' if self.out.ends_with(|last: char| last.is_ascii_digit()) => self.out.push(letter),
                '0'..='9' => self.push(letter.encode_utf8(&mut buffer)),
                ',' => self.push("{,}"),
                '−' => self.push("-"),
                other => self.words(other.encode_utf8(&mut buffer), "\\text"),
            }
        }
    }

    fn unit(&mut self, prefix: &str, unit: &[UnitFactor]) {
        for (run, exponent) in unit_runs(prefix.into(), unit) {
            self.words(&run, "\\mathrm");
            if !exponent.is_empty() {
                self.group("^", |writer| writer.number(&exponent));
            }
        }
    }

    fn symbol(&mut self, symbol: &Symbol) {
        match single_letter(&symbol.base) {
            Some(_) => self.push(&symbol.base),
            None => self.words(&symbol.base, "\\textit"),
        }
        if !symbol.subscript.is_empty() {
            self.subscript(|writer| writer.words(&symbol.subscript, "\\mathrm"));
        }
        if symbol.primes > 0 {
            self.group("^", |writer| writer.out.push_str(&"\\prime".repeat(symbol.primes)));
        }
    }

    /// Any text, in the font of `command`, but for the signs that exist only in maths mode.
    fn words(&mut self, text: &str, command: &str) {
        if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return self.run(text, command);
        }
        let mut run = CompactString::default();
        for letter in text.chars().map(on_one_line) {
            match sign(letter) {
                Some(sign) => {
                    self.run(&std::mem::take(&mut run), command);
                    self.push(&sign);
                }
                None => run.push(inert(letter)),
            }
        }
        self.run(&run, command);
    }

    fn run(&mut self, run: &str, command: &str) {
        let needs_text_mode = || !run.bytes().all(|byte| byte.is_ascii_alphanumeric() || b",/".contains(&byte));
        let command = if command == "\\mathrm" && needs_text_mode() { "\\text" } else { command };
        if !run.is_empty() {
            self.out.extend([command, "{", run, "}"]);
        }
    }
}

fn sign(letter: char) -> Option<CompactString> {
    let tex = match letter {
        NARROW_SPACE => "\\thinspace",
        '\u{2003}' => "\\quad",
        '·' => "{\\cdot}",
        '−' => "{-}",
        'µ' => "μ",
        '²' => "{}^{2}",
        '³' => "{}^{3}",
        '<' => "{\\lt}",
        '>' => "{\\gt}",
        '|' => "\\vert",
        '\\' => "\\backslash",
        '{' => "\\lbrace",
        '}' => "\\rbrace",
        '[' => "\\lbrack",
        ']' => "\\rbrack",
        '*' => "{\\ast}",
        '&' => "{\\And}",
        '°' | '×' | '±' | '≤' | '≥' | '≠' | '≈' | '→' | '∞' => return Some(letter.to_compact_string()),
        _ => return is_greek(letter).then(|| letter.to_compact_string()),
    };
    Some(tex.into())
}

/// The full-width twin of a sign that TeX can only escape with a backslash, which Markdown would remove.
fn inert(letter: char) -> char {
    match letter {
        '%' => '％',
        '#' => '＃',
        '$' => '＄',
        '_' => '＿',
        '^' => '＾',
        '~' => '～',
        '`' => '｀',
        '@' => '＠',
        other => other,
    }
}

fn spelling(operator: Operator) -> &'static str {
    match operator {
        Operator::Plus => " + ",
        Operator::Minus => " - ",
        Operator::Negative => "-",
        Operator::PlusMinus => " \\pm ",
        Operator::Dot => " \\cdot ",
        Operator::Times => " \\times ",
        Operator::Slash => "/",
        Operator::Wedge => " \\wedge ",
        Operator::Sum => "\\sum ",
        Operator::Integral => "\\int ",
        Operator::Equal => " = ",
        Operator::NotEqual => " \\ne ",
        Operator::Less => " \\lt ",
        Operator::LessOrEqual => " \\le ",
        Operator::Greater => " \\gt ",
        Operator::GreaterOrEqual => " \\ge ",
        Operator::Implies => " \\quad\\Rightarrow\\quad ",
        Operator::Separator => "\\thinspace; ",
    }
}
