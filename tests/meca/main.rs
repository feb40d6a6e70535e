//! Black-box tests: each runs the real binary in a temporary project, through `support`.

pub mod support;

mod bearings;
mod belts;
mod commands;
mod docs;
mod drawing;
mod drive;
mod editor;
mod friction;
mod gears;
mod hoisting;
mod joints;
mod language;
mod materials;
mod overrides;
mod reference;
mod rendering;
mod rigid_bodies;
mod shaft;
mod shaft_errors;
mod stored;
mod strength;
mod transmissions;
mod tutorial;
mod validation;
mod variants;
mod wheels;
mod winch;
