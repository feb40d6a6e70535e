//! An editor's side of the protocol.

use std::collections::{BTreeMap, HashMap};
use std::io::{BufReader, Read, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::{Value, json};

use crate::support::Project;

/// Only so that a server that hangs fails its test.
const PATIENCE: Duration = Duration::from_secs(120);
pub const SPEC: &str = "spec.meca";

pub struct Editor {
    pub project: Project,
    server: Child,
    messages: Receiver<Value>,
    buffers: HashMap<String, String>,
    /// Every list of diagnostics received, oldest first.
    pub published: Vec<Value>,
    count: i32,
}

impl Editor {
    pub fn with(spec: &str) -> Self {
        let mut editor = Self::of(Project::new());
        editor.open(SPEC, spec);
        editor
    }

    /// With Markdown hovers and a nested outline, as most editors have.
    pub fn of(project: Project) -> Self {
        let (hover, symbols) =
            (json!({ "contentFormat": ["markdown"] }), json!({ "hierarchicalDocumentSymbolSupport": true }));
        Self::able_to(json!({ "textDocument": { "hover": hover, "documentSymbol": symbols } }), project)
    }

    pub fn able_to(capabilities: Value, project: Project) -> Self {
        let mut editor = Self::uninitialized(project);
        editor.result("initialize", json!({ "capabilities": capabilities, "rootUri": editor.uri("") }));
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn uninitialized(project: Project) -> Self {
        let mut command = project.command(["lsp"]);
        command.env("XDG_CACHE_HOME", project.path(".cache")).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = command.spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        std::thread::spawn(move || std::iter::from_fn(|| read_frame(&mut output)).try_for_each(|it| sender.send(it)));
        Self { project, server, messages, buffers: HashMap::new(), published: Vec::new(), count: 0 }
    }

    pub fn uri(&self, name: &str) -> String {
        if name.starts_with("untitled:") {
            return name.to_owned();
        }
        let path = self.project.path("").canonicalize().unwrap().join(name);
        let path = path.to_str().unwrap().replace(r"\\?\", "/").replace('\\', "/");
        format!("file://{}", utf8_percent_encode(&path, NON_ALPHANUMERIC)).replace("%2F", "/")
    }

    pub fn name(&self, uri: &str) -> String {
        let decoded = |uri: &str| percent_decode_str(uri).decode_utf8().unwrap().into_owned();
        decoded(uri).trim_start_matches(&decoded(&self.uri(""))).to_owned()
    }

    pub fn text(&self, name: &str) -> String {
        self.buffers.get(name).cloned().unwrap_or_else(|| self.project.read(name))
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.server.stdin.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.write(frame(json!({ "jsonrpc": "2.0", "method": method, "params": params })));
    }

    /// The next response, whole.
    pub fn response(&mut self) -> Value {
        loop {
            let message = self.messages.recv_timeout(PATIENCE).expect("the server went silent");
            match message["method"].as_str() {
                None => return message,
                Some("textDocument/publishDiagnostics") => self.published.push(message["params"].clone()),
                Some(_) => {}
            }
        }
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.count += 1;
        self.write(frame(json!({ "jsonrpc": "2.0", "id": self.count, "method": method, "params": params })));
        let response = self.response();
        assert_eq!(response["id"], self.count, "{response}");
        response
    }

    #[track_caller]
    pub fn result(&mut self, method: &str, params: Value) -> Value {
        let response = self.request(method, params);
        response.get("result").unwrap_or_else(|| panic!("{method}: {response}")).clone()
    }

    pub fn open(&mut self, name: &str, text: &str) {
        self.buffers.insert(name.to_owned(), text.to_owned());
        let document = json!({ "uri": self.uri(name), "languageId": "meca", "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn open_saved(&mut self, name: &str) {
        self.open(name, &self.project.read(name));
    }

    pub fn change(&mut self, name: &str, text: &str) {
        self.buffers.insert(name.to_owned(), text.to_owned());
        self.count += 1;
        let document = json!({ "uri": self.uri(name), "version": self.count });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [{ "text": text }] }),
        );
    }

    pub fn close(&mut self, name: &str) {
        self.buffers.remove(name);
        self.notify("textDocument/didClose", self.document(name));
    }

    pub fn document(&self, name: &str) -> Value {
        json!({ "textDocument": { "uri": self.uri(name) } })
    }

    /// The place that `|` marks in `marked`, a piece of the file's text.
    #[track_caller]
    pub fn at(&self, name: &str, marked: &str) -> Value {
        let text = self.text(name);
        let start = text.find(&marked.replace('|', "")).unwrap_or_else(|| panic!("no {marked:?} in {text}"));
        let mut params = self.document(name);
        params["position"] = position(&text[..start + marked.find('|').unwrap()]);
        params
    }

    #[track_caller]
    pub fn ask(&mut self, method: &str, marked: &str) -> Value {
        self.result(&format!("textDocument/{method}"), self.at(SPEC, marked))
    }

    pub fn whole(&self, name: &str) -> Value {
        let mut params = self.document(name);
        params["range"] = json!({ "start": position(""), "end": position(&self.text(name)) });
        params["context"] = json!({ "diagnostics": [] });
        params
    }

    /// Those in force, once the server has dealt with all that it was sent.
    pub fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        // The first reply may overtake the diagnostics of a change that was queued with its request.
        (0..2).for_each(|_| _ = self.request("meca/nothing", Value::Null));
        let last = self.published.iter().rfind(|list| self.name(list["uri"].as_str().unwrap()) == name);
        last.map(|list| list["diagnostics"].as_array().unwrap().clone()).unwrap_or_default()
    }

    /// The text that each diagnostic underlines.
    pub fn underlined(&mut self, name: &str) -> Vec<String> {
        self.diagnostics(name).iter().map(|diagnostic| self.excerpt(name, &diagnostic["range"])).collect()
    }

    pub fn excerpt(&self, name: &str, range: &Value) -> String {
        let text = self.text(name);
        text[offset(&text, &range["start"])..offset(&text, &range["end"])].to_owned()
    }

    /// Each file's text after a workspace edit.
    pub fn edited(&self, edit: &Value) -> BTreeMap<String, String> {
        let changes = edit["changes"].as_object().unwrap().iter().map(|(uri, edits)| (self.name(uri), edits));
        changes.map(|(name, edits)| (name.clone(), apply(&self.text(&name), edits))).collect()
    }

    pub fn exit_code(mut self) -> i32 {
        drop(self.server.stdin.take());
        self.server.wait().unwrap().code().unwrap()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

pub fn frame(body: impl ToString) -> String {
    let body = body.to_string();
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

fn read_frame(output: &mut impl std::io::BufRead) -> Option<Value> {
    let mut head = String::new();
    while !head.ends_with("\r\n\r\n") {
        output.read_line(&mut head).ok().filter(|count| *count > 0)?;
    }
    let length = head.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    Some(serde_json::from_reader(output.take(length)).unwrap())
}

/// Of the end of `before`.
pub fn position(before: &str) -> Value {
    let lines: Vec<&str> = before.split('\n').collect();
    json!({ "line": lines.len() - 1, "character": lines.last().unwrap().encode_utf16().count() })
}

pub fn offset(text: &str, position: &Value) -> usize {
    let [line, character] = ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
    let start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
    start + String::from_utf16(&text[start..].encode_utf16().take(character).collect::<Vec<_>>()).unwrap().len()
}

pub fn apply(text: &str, edits: &Value) -> String {
    let mut edited = text.to_owned();
    for edit in edits.as_array().unwrap().iter().rev() {
        let range = offset(text, &edit["range"]["start"])..offset(text, &edit["range"]["end"]);
        edited.replace_range(range, edit["newText"].as_str().unwrap());
    }
    edited
}

/// The text under `key` in each item of a list.
pub fn texts<'a>(list: &'a Value, key: &str) -> Vec<&'a str> {
    list.as_array().unwrap().iter().map(|item| item[key].as_str().unwrap()).collect()
}
