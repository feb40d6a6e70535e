#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| meca::fuzzing::exercise_workbook(input));
