MECA = cargo run --locked --
FAMILIES = $(notdir $(patsubst %/.,%,$(wildcard src/library/*/.)))
EDITOR_PACKAGES = $(dir $(wildcard editors/*/package.json))

.PHONY: all text reference validation typst test bench clean

# The notes of specs/, in out/. The text formats come first, since Typst may have to be installed.
all: text
	@.ci/install-typst
	$(MECA) build --format pdf

text:
	$(MECA) build --format typ,md,html

# The element reference of the manual, from the definitions in src/library/.
reference:
	cargo build --locked
	cargo run --quiet --locked -- doc --sommaire > docs/manuel/elements.md
	rm -f docs/manuel/elements/*.md
	@for family in $(FAMILIES); do \
	  cargo run --quiet --locked -- doc --markdown --famille $$family > docs/manuel/elements/$$family.md || exit; \
	done

# The tables of docs/validation.md, from the cases in tests/validation/.
validation:
	MECA_UPDATE_VALIDATION=1 cargo test --locked --test meca validation::

typst:
	@.ci/install-typst

# Every test, with those that `cargo test` ignores for want of a tool.
test: typst
	@.ci/install-tools git git-lfs pdftotext chromium nvim pandoc ooxml-validator
	cargo test --locked -- --include-ignored
	@for package in $(EDITOR_PACKAGES); do (cd $$package && npm ci && npm run --if-present test) || exit; done

# See docs/performance.md. BENCH holds the script's arguments: `make bench BENCH="shaft winch"`.
bench: typst
	@.ci/install-tools time
	cargo build --release --locked
	python3 -B tests/bench/bench.py target/release/meca $(BENCH)

clean:
	cargo clean
