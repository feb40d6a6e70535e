//! Programs that stay up while a test talks to them.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::Project;

/// Killed when dropped.
pub struct Running {
    child: Child,
    pub input: ChildStdin,
    pub output: BufReader<ChildStdout>,
}

impl Running {
    pub fn start(command: &mut Command) -> Self {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        Self { input: child.stdin.take().unwrap(), output: BufReader::new(child.stdout.take().unwrap()), child }
    }

    /// The output up to `end`, which is dropped.
    pub fn read_until(&mut self, end: u8) -> String {
        let mut bytes = Vec::new();
        self.output.read_until(end, &mut bytes).unwrap();
        assert_eq!(bytes.pop(), Some(end), "the program has ended");
        String::from_utf8(bytes).unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

/// Waits for something that another process is about to do. The deadline only keeps a failure from hanging.
#[track_caller]
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(60), "still waiting for {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// One tab of a headless Chromium, driven through its debugging pipe.
pub struct Browser {
    chromium: Running,
    session: Value,
    calls: u64,
}

impl Browser {
    pub fn open(project: &Project, address: &str) -> Self {
        // Chromium reads the pipe on descriptor 3, answers on 4, and will not sandbox itself as root.
        let script = "exec chromium --headless --disable-gpu --no-first-run --disable-background-networking \
            --disable-component-update --disable-sync --user-data-dir=.chromium --remote-debugging-pipe \
            $([ $(id -u) = 0 ] && echo --no-sandbox) 3<&0 4>&1 >/dev/null";
        let chromium = Running::start(project.tool("sh").args(["-c", script]));
        let mut browser = Self { chromium, session: Value::Null, calls: 0 };
        let target = browser.call("Target.createTarget", json!({ "url": address }))["targetId"].take();
        browser.session =
            browser.call("Target.attachToTarget", json!({ "targetId": target, "flatten": true }))["sessionId"].take();
        browser
    }

    /// The value of a JavaScript expression in the page; null if it throws.
    pub fn evaluate(&mut self, expression: &str) -> Value {
        self.call("Runtime.evaluate", json!({ "expression": expression, "returnByValue": true }))["result"]["value"]
            .take()
    }

    /// A method of the DevTools protocol.
    pub fn call(&mut self, method: &str, parameters: Value) -> Value {
        self.calls += 1;
        let mut message = json!({ "id": self.calls, "method": method, "params": parameters });
        if !self.session.is_null() {
            message["sessionId"] = self.session.clone();
        }
        write!(self.chromium.input, "{message}\0").unwrap();
        loop {
            let mut answer: Value = serde_json::from_str(&self.chromium.read_until(0)).unwrap();
            if answer["id"] == self.calls {
                return answer["result"].take();
            }
        }
    }
}
