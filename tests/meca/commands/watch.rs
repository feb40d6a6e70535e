//! `meca watch` and its preview.

use std::fs;
use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};

use super::pin;
use crate::support::{Browser, Project, Running, eventually};

struct Watch {
    /// `127.0.0.1:PORT`
    host: String,
    _meca: Running,
}

impl Watch {
    fn start(project: &Project, arguments: &str) -> Self {
        let mut meca = Running::start(project.command(["watch", "--port", "0"]).args(arguments.split_whitespace()));
        let line = meca.read_until(b'\n');
        let host = line.split('/').nth(2).unwrap().to_owned();
        assert!(host.starts_with("127.0.0.1:"), "{line}");
        Self { host, _meca: meca }
    }

    fn send(&self, request: &[u8]) -> String {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        stream.write_all(request).unwrap();
        stream.shutdown(Shutdown::Write).unwrap();
        let mut answer = String::new();
        stream.read_to_string(&mut answer).unwrap();
        answer
    }

    fn get(&self, path: &str) -> String {
        self.send(format!("GET {path} HTTP/1.1\r\nHost: {}\r\n\r\n", self.host).as_bytes())
    }

    #[track_caller]
    fn shows(&self, path: &str, text: &str) {
        eventually(text, || self.get(path).contains(text));
    }
}

#[test]
fn a_file_that_is_created_rewritten_or_replaced_rebuilds_the_note() {
    let project = Project::with_spec("importer \"lib/a.meca\"\n> Valeur {2 * x}.").file("lib/autre", "");
    let watch = Watch::start(&project, "spec.meca --format md");
    watch.shows("/", "introuvable");
    project.write("lib/a.meca", "x = 111 \"première\"");
    watch.shows("/", "première");
    project.write("lib/a.meca", "x = 222 \"deuxième\"");
    watch.shows("/", "deuxième");
    project.write("brouillon", "x = 333");
    fs::rename(project.path("brouillon"), project.path("lib/a.meca")).unwrap();
    eventually("the Markdown", || project.read("out/spec.md").contains("666"));
}

#[test]
fn errors_are_shown_over_the_last_good_note() {
    let project = Project::with_spec(pin("30 mm"));
    let watch = Watch::start(&project, "spec.meca");
    watch.shows("/", "Section");
    fs::rename(project.path("spec.meca"), project.path("spec.meca~")).unwrap();
    project.write("brouillon", "x = <b>");
    fs::rename(project.path("brouillon"), project.path("spec.meca")).unwrap();
    watch.shows("/", "x = &lt;b&gt;");
    assert!(watch.get("/").contains("Section") && project.read("out/spec.md").contains("Section"));
    project.write("spec.meca", pin("31 mm"));
    eventually("the errors to go", || !watch.get("/").contains("role=\"alert\""));
}

#[test]
fn specs_and_templates_may_come_and_go() {
    let project = Project::new().file("specs/a.meca", "> alpha").file("g/style.css", "p { --avant: 0 }");
    let watch = Watch::start(&project, "--templates g");
    watch.shows("/", "alpha");
    project.write("specs/sous/b é.meca", "> bravo");
    watch.shows("/", "href=\"/sous/b%20%C3%A9.html\"");
    watch.shows("/sous/b%20%C3%A9.html", "bravo");
    project.write("g/style.css", "p { --ensuite: 0 }");
    watch.shows("/a.html", "--ensuite");
    fs::remove_file(project.path("specs/a.meca")).unwrap();
    watch.shows("/a.html", "404 Not Found");
}

#[test]
fn the_server_gives_the_notes_and_nothing_else() {
    let project = Project::with_spec(pin("30 mm")).file("out/privé.html", "secret");
    let watch = Watch::start(&project, "spec.meca");
    for path in ["/spec.meca", "/../spec.meca", "/%2e%2e/spec.meca", "/priv%C3%A9.html", "/spec.md", "/%ff"] {
        assert!(watch.get(path).starts_with("HTTP/1.1 404"), "{path}");
    }
    let _idle = TcpStream::connect(&watch.host).unwrap();
    let endless = [b"GET /".as_slice(), &[b'a'; 100_000]].concat();
    for (request, status) in [
        (b"GET / HTTP/1.1\r\nHost: localhost.invalid\r\n\r\n".as_slice(), "403"),
        (b"GET / HTTP/1.0\r\n\r\n", "403"),
        (b"POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2\r\n\r\nab", "405"),
        (b"\x16\x03\x01\xff\0", "400"),
        (b"GET / HT", "400"),
        (&endless, "400"),
        (b"GET /spec.html?x HTTP/1.1\r\nHost: localhost:1\r\n\r\n", "200"),
    ] {
        let answer = watch.send(request);
        assert!(answer.starts_with(&format!("HTTP/1.1 {status}")), "{answer}");
    }
}

#[test]
fn a_port_in_use_is_said_to_be() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let line = format!("watch spec.meca --port {}", taken.local_addr().unwrap().port());
    Project::with_spec("x = 1").run(&line).exits(3).complains("déjà utilisé").complains("--port 0");
}

#[test]
#[ignore = "needs Typst"]
fn the_pdf_catches_up_with_the_last_save() {
    let project = Project::with_spec(pin("30 mm")).with_typst();
    let _watch = Watch::start(&project, "spec.meca");
    for d in ["31 mm", "32 mm", "33 mm"] {
        project.write("spec.meca", pin(d));
    }
    eventually("the PDF", || project.run("build spec.meca --check").code == 0);
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_follows_each_save_and_keeps_its_place() {
    let spec = |last: &str| format!("{}{last}", "> Un paragraphe.\n\n".repeat(200));
    let project = Project::with_spec(spec("> avant"));
    let watch = Watch::start(&project, "spec.meca");
    let mut browser = Browser::open(&project, &format!("http://{}/", watch.host));
    let shows = |browser: &mut Browser, text: &str| {
        eventually(text, || browser.evaluate(&format!("document.body.innerText.includes('{text}')")) == true);
    };
    shows(&mut browser, "avant");
    browser.evaluate("scrollTo(0, 1500)");
    project.write("spec.meca", "> tronqué");
    shows(&mut browser, "tronqué");
    for (last, text) in [("> ensuite", "ensuite"), ("x = absent", "spec.meca:401:5"), ("> enfin", "enfin")] {
        project.write("spec.meca", spec(last));
        shows(&mut browser, text);
        shows(&mut browser, "Un paragraphe");
        assert_eq!(browser.evaluate("scrollY"), 1500);
    }
    assert_eq!(browser.evaluate("document.querySelector('[role=alert]') === null"), true);
}

#[test]
fn the_preview_does_not_wait_for_a_study_and_a_save_gives_it_up() {
    let endless = "a = 1 \"première\"; b = 1; vérifier a + b < 0
                   optimiser O minimisant a { varier a dans 1..1 000 pas 1; varier b dans 1..1 000 pas 1 }";
    let project = Project::with_spec("x = 1 \"départ\"");
    let watch = Watch::start(&project, "spec.meca --format md");
    watch.shows("/", "départ");
    project.write("spec.meca", endless);
    watch.shows("/", "est en cours");
    assert!(project.read("out/spec.md").contains("départ"));
    project.write("spec.meca", "x = 1; vérifier x <= 2 \"Borne\"\nlimite l pour x dans 0,5..9");
    watch.shows("/", "la marge est de");
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_keeps_what_is_open() {
    let spec = |power| {
        format!(
            "note {{ présentation = longue }}\n# A\nservice S {{ puissance = {power} kW; vitesse = 90 tr/min }}\n# B\nservice T {{ puissance = 1 kW; vitesse = 9 tr/min }}"
        )
    };
    let project = Project::with_spec(spec(17));
    let watch = Watch::start(&project, "spec.meca");
    let mut browser = Browser::open(&project, &format!("http://{}/", watch.host));
    eventually("the page", || browser.evaluate("document.querySelector('details').open = true") == true);
    project.write("spec.meca", spec(23));
    eventually("the new power", || browser.evaluate("/23\\skW/.test(document.body.innerText)") == true);
    assert_eq!(browser.evaluate("[...document.querySelectorAll('details')].map(it => it.open).join()"), "true,false");
}
