//! The language server.
//!
//! Each question compiles the spec anew, so no answer is ever stale. Only diagnostics and studies are kept between messages.

mod actions;
mod adoption;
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
mod studies;
mod transport;
mod view;
mod workspace;

use std::collections::VecDeque;
use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;

use server::Server;
use transport::Incoming;

/// Why a request is turned down, in words for the user.
type Answer<T> = Result<T, String>;

/// Serves on standard input and output. Says whether the editor asked to shut down before it left.
pub fn serve(wider: Option<PathBuf>) -> io::Result<bool> {
    let (sender, receiver) = mpsc::channel();
    let is_called = Arc::new(AtomicBool::new(false));
    let bell = Arc::clone(&is_called);
    thread::spawn(move || {
        for frame in transport::Frames::new(io::stdin().lock()) {
            _ = sender.send(frame);
            bell.store(true, Ordering::SeqCst);
        }
        bell.store(true, Ordering::SeqCst);
    });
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
        while queue.is_empty() && server.awaits_studies() {
            is_called.store(false, Ordering::SeqCst);
            match receiver.try_recv() {
                Ok(incoming) => queue.push_back(incoming),
                Err(mpsc::TryRecvError::Empty) => server.study(&|| !is_called.load(Ordering::Relaxed))?,
                Err(mpsc::TryRecvError::Disconnected) => break,
            }
        }
    }
    Ok(server.is_shut_down())
}
