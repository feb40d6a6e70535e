//! What meca refuses to go past. Each limit is far above real use and listed in the manual.

/// Bytes in a spec, an import, a catalogue or a figure.
pub const FILE_BYTES: usize = 8 * 1024 * 1024;
/// Bytes in a workbook once it is unpacked.
pub const WORKBOOK_BYTES: usize = 64 * 1024 * 1024;
/// Bytes in a spec and its imports together.
pub const SPEC_BYTES: usize = 16 * 1024 * 1024;
/// Names, numbers and signs in one statement.
pub const STATEMENT_WORDS: usize = 100_000;
/// Names, numbers and signs in a spec and its imports together.
pub const WORDS: usize = 1_000_000;
/// Numbers, symbols, operators and short runs of text in a note.
pub const NOTE_SIGNS: usize = 1_000_000;
/// Statements in one file.
pub const STATEMENTS: usize = 50_000;
/// Brackets, operators or blocks inside one another.
pub const NESTING: usize = 64;
/// Functions or elements that call one another.
pub const CALL_DEPTH: usize = 200;
/// Values that each wait for the next.
pub const DEPENDENCY_DEPTH: usize = 20_000;
/// Files that import one another.
pub const IMPORT_DEPTH: usize = 32;
/// Rows of a `tableau`, and items of a range.
pub const TABLE_ROWS: usize = 10_000;
/// Rows of a catalogue.
pub const CATALOGUE_ROWS: usize = 100_000;
/// Cells of a catalogue.
pub const CATALOGUE_CELLS: usize = 1_000_000;
/// Operations in the evaluation of one spec, or of one of its trials.
pub const STEPS: usize = 4_000_000;
/// Operations in all the trials of one spec together.
pub const TRIAL_STEPS: usize = 25_000_000;
/// Trials within one another.
pub const TRIAL_DEPTH: usize = 16;
/// Operations in all the trials of one study, as foreseen from the first.
pub const STUDY_STEPS: usize = 300_000_000;
/// Trials of one study.
pub const STUDY_TRIALS: usize = 1_000_000;
/// Bytes in the reference document of a Word note, once it is unpacked.
pub const REFERENCE_DOC_BYTES: usize = 32 * 1024 * 1024;
/// Errors reported for one spec.
pub const ERRORS: usize = 100;
