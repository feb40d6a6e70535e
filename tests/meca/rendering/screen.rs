//! The HTML note in Chromium: on a desk, on a telephone and on paper.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::json;

use crate::support::{Browser, Project, Run, eventually, repository};

fn reducer(width: u32) -> (Project, Browser) {
    let project = Project::new();
    project.run(&format!("build {} --format html", repository("specs/reducteur.meca").display())).succeeds();
    let mut browser = Browser::open(&project, &format!("file://{}", project.path("out/reducteur.html").display()));
    let screen = json!({ "width": width, "height": 800, "deviceScaleFactor": 1, "mobile": false });
    browser.call("Emulation.setDeviceMetricsOverride", screen);
    eventually("the page", || browser.evaluate("document.readyState == 'complete' && document.title != ''") == true);
    (project, browser)
}

#[test]
#[ignore = "needs Chromium"]
fn the_contents_stay_at_the_side_and_a_symbol_opens_its_definition() {
    let (_project, mut browser) = reducer(1280);
    assert_eq!(browser.evaluate("document.scripts.length + document.querySelectorAll('details[open]').length"), 0);
    browser.evaluate("scrollTo(0, 2000)");
    let beside = "(nav => nav.top == 0 && nav.left >= 0 && nav.right <= document.querySelector('main').getBoundingClientRect().left)";
    assert_eq!(browser.evaluate(&format!("{beside}(document.querySelector('nav').getBoundingClientRect())")), true);
    // The author's clearance check reads the tip diameter of a wheel whose working is folded.
    browser.evaluate("document.querySelector('[id^=passage-de-la-roue] math a').click()");
    let shown =
        "(it => it.checkVisibility() && it.innerText.includes('Diamètre de tête'))(document.querySelector(':target'))";
    eventually("the definition", || browser.evaluate(shown) == true);
}

#[test]
#[ignore = "needs Chromium"]
fn a_telephone_does_not_scroll_sideways() {
    let (_project, mut browser) = reducer(360);
    browser.evaluate("document.querySelectorAll('details').forEach(it => it.open = true)");
    assert_eq!(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"), true);
}

#[test]
#[ignore = "needs Chromium and pdftotext"]
fn a_folded_working_is_printed() {
    let (project, mut browser) = reducer(1280);
    let pdf = browser.call("Page.printToPDF", json!({ "preferCSSPageSize": true }));
    project.write("printed.pdf", BASE64_STANDARD.decode(pdf["data"].as_str().unwrap()).unwrap());
    let run = Run::of(project.tool("pdftotext").args(["printed.pdf", "-"]));
    run.prints("Rapport de conduite apparent").prints("Sommaire");
    assert!(!run.stdout.contains("Détail du calcul\n"));
}
