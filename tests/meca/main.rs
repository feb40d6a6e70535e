//! Black-box tests: each runs the real binary in a temporary project, through `support`.

pub mod support;

mod bearings;
mod belts;
mod catalogues;
mod choices;
mod commands;
mod docs;
mod drawing;
mod drive;
mod editor;
mod floors;
mod friction;
mod gears;
mod hoisting;
mod joints;
mod language;
mod linked_fields;
mod materials;
mod mutation;
mod reference;
mod rendering;
mod reservations;
mod rigid_bodies;
mod shaft;
mod shaft_errors;
mod stored;
mod strength;
mod transmissions;
mod tutorial;
mod unsafe_designs;
mod validation;
mod variants;
mod wheels;
mod winch;
