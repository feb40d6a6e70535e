//! The language server.
//!
//! Each question compiles the spec anew, so no answer is ever stale. Only diagnostics are kept between messages.

mod actions;
mod completion;
mod cursor;
mod diagnostics;
mod hints;
mod hover;
mod imports;
mod markup;
mod navigation;
mod outline;
mod paths;
mod positions;
mod rename;
mod server;
mod transport;
mod view;
mod workspace;

use std::collections::VecDeque;
use std::io;
use std::path::PathBuf;
use std::sync::mpsc;
use std::thread;

use server::Server;
use transport::Incoming;

/// Why a request is turned down, in words for the user.
type Answer<T> = Result<T, String>;

/// Serves on standard input and output. Says whether the editor asked to shut down before it left.
pub fn serve(wider: Option<PathBuf>) -> io::Result<bool> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || transport::Frames::new(io::stdin().lock()).all(|frame| sender.send(frame).is_ok()));
    let mut server = Server::new(wider);
    let mut queue = VecDeque::new();
    while let Some(incoming) = queue.pop_front().or_else(|| receiver.recv().ok()) {
        if incoming.is("exit") {
            break;
        }
        server.handle(incoming)?;
        // Of a burst of keystrokes, only the last is compiled.
        queue.extend(receiver.try_iter());
        if !queue.iter().any(|later: &Incoming| later.is("textDocument/didChange")) {
            server.publish()?;
        }
    }
    Ok(server.is_shut_down())
}
