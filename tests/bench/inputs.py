"""The specs that the benchmarks generate. The same at each run."""

import math
import re
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

import workbooks
from measure import BenchError

REPOSITORY = Path(__file__).resolve().parents[2]
SHAFT = REPOSITORY / "specs/arbre-de-renvoi.meca"
STEPPED = REPOSITORY / "specs/arbre-etage.meca"
STUDIED_WINCH = REPOSITORY / "specs/treuil.meca"
SCRATCH = tempfile.TemporaryDirectory(prefix="meca-bench-")
SPEC = "spec.meca"

Files = Mapping[str, str | bytes]


def winch_without_studies() -> Path:
    """A copy of the example, less the chapter that holds them."""
    path = shutil.copytree(STUDIED_WINCH.parent, Path(SCRATCH.name) / "specs") / STUDIED_WINCH.name
    text, chapters = re.subn(r"(?ms)^# Charge limite\n.*?^(?=# )", "", path.read_text(encoding="utf-8"))
    if chapters != 1:
        raise BenchError("the winch has no chapter « Charge limite »")
    path.write_text(text, encoding="utf-8")
    return path


WINCH = winch_without_studies()


def spec(lines: Iterable[str]) -> Files:
    return {SPEC: "\n".join(lines) + "\n"}


def formulas(count: int) -> Files:
    """Each one reads the one before."""
    steps = (f'F_{i} = sqrt(F_{i - 1}^2 + (C / ({100 + i % 50} mm))^2) -> kN "Effort {i}"' for i in range(1, count + 1))
    return spec(["F_0 = 1 kN", "C = 20 N·m", *steps])


def scissors(stages: int) -> Files:
    """Two arms a stage, which no one body solves. A rod holds the lowest."""

    def pin(name: str, first: str, second: str, x: int, y: int) -> str:
        return f'liaison {name} {{ type = pivot; entre = ["{first}"; "{second}"]; point = ({x} mm; {y} mm) }}'

    lines = ["mécanisme M { plan = xy", pin("A", "bâti", "a0", 0, 0)]
    lines.append('liaison B { type = ponctuelle; entre = ["bâti"; "b0"]; point = (800 mm; 0); normale = y }')
    lines.append('bielle V { type = vérin; entre = ["a0"; "b0"]; de = (0; 0); à = (800 mm; 0) }')
    for i in range(stages):
        lines.append(pin(f"O{i}", f"a{i}", f"b{i}", 400, 600 * i + 300))
        if i > 0:
            lines += [pin(f"G{i}", f"b{i - 1}", f"a{i}", 0, 600 * i), pin(f"D{i}", f"a{i - 1}", f"b{i}", 800, 600 * i)]
    for arm, x in (("a", 800), ("b", 0)):
        lines.append(f'action {{ sur = "{arm}{stages - 1}"; point = ({x} mm; {600 * stages} mm); Fy = -1 kN }}')
    return spec([*lines, "}"])


def jointed_arm(links: int) -> Files:
    """Each link has a pivot, a torque that is asked for, and a weight."""
    lines = ["mécanisme M {"]
    for i in range(links):
        axis, place = "xyz"[i % 3], f"({100 * i} mm; {i * 37 % 200} mm; {i * 53 % 150} mm)"
        before = f"s{i - 1}" if i else "bâti"
        pair = f'["{before}"; "s{i}"]'
        lines.append(f"liaison A{i} {{ type = pivot; entre = {pair}; point = {place}; axe = {axis} }}")
        lines.append(f'action C{i} {{ sur = "s{i}"; M{axis} = ? }}')
        lines.append(f'action P{i} {{ sur = "s{i}"; point = ({100 * i + 50} mm; 0; 0); Fy = -20 N }}')
    return spec([*lines, "}"])


def long_shaft(count: int) -> Files:
    """Five metres on five supports. Of the `count` loads, one in five always acts; the rest are shared by ten cases."""
    step = 5000 // count

    def load(i: int) -> str:
        return f"force {{ x = {i * step + step // 2} mm; Fy = {-(100 + i * 37 % 400)} N; Fz = {i * 53 % 300 - 150} N }}"

    joints = ["rotule", *["linéaire_annulaire"] * 4]
    supports = (f"appui A{i} {{ x = {1250 * i} mm; liaison = {joint} }}" for i, joint in enumerate(joints))
    segments = (
        f"tronçon {{ de = {i * step} mm; à = {(i + 1) * step} mm; diamètre = {80 + i % 5 * 5} mm }}"
        for i in range(count)
    )
    varying = [load(i) for i in range(count) if i % 5]
    cases = (f"cas c{i} {{ {'; '.join(varying[i::10])} }}" for i in range(10))
    head = "arbre a { E = 210 GPa; contrainte_admissible = 160 MPa"
    return spec([head, *supports, *segments, *map(load, range(0, count, 5)), *cases, "}"])


def bearing_choice(count: int, bores: int) -> Files:
    """The life is worked out for each row that has the bore asked for. They are out of order."""
    ratings = (5000 + i * 7919 % count * 4 for i in range(count))
    rows = (f"R{i};{30 + i % bores};{80 + c // 1000};16;{c};{c * 6 // 10};14" for i, c in enumerate(ratings))
    bearing = """roulement R {
      type = billes; radiale = 3 kN; axiale = 1 kN; vitesse = 600 tr/min; durée = 10 000 h
      alésage = 30 mm; catalogue = "roulements.csv"
    }"""
    return {SPEC: bearing, "roulements.csv": "\n".join(["désignation;d [mm];D [mm];B [mm];C [N];C0 [N];f0", *rows])}


def in_workbook(files: Files, name: str) -> Files:
    """The same choice, with its catalogue in a workbook of this name."""
    [catalogue] = files.keys() - {SPEC}
    save = workbooks.ods if name.endswith(".ods") else workbooks.xlsx
    return {SPEC: str(files[SPEC]).replace(catalogue, name), name: save(str(files[catalogue]))}


def shafts(count: int) -> Files:
    """The example shaft, each at its own power."""
    text = SHAFT.read_text(encoding="utf-8")
    return {f"{i}.meca": re.sub(r"puissance = .*", f"puissance = {10_000 + i} W", text) for i in range(count)}


@dataclass(frozen=True)
class Trials:
    """An example, a datum to try from `first` upward, and the results that each trial reads."""

    example: Path
    datum: str
    first: str
    results: list[str]

    def files(self, count: int) -> Files:
        """The example with its catalogue and logo, then a sum over `count` trials, of which only the sum is kept."""
        beside = {path.name: path.read_text(encoding="utf-8") for path in self.example.parent.iterdir()}
        tried = f"({' + '.join(self.results)}) avec {self.datum} = {self.first} * (1 + rang / 1e6)"
        halves = "total(de; milieu(de; à)) + total(milieu(de; à) + 1; à)"
        lines = [
            f'importer "{self.example.name}"',
            f"essai(rang) = {tried}",
            "milieu(de; à) = plancher((de + à) / 2; 1)",
            f"total(de; à) = si de = à alors essai(de) sinon {halves}",
            f"somme_des_essais = total(1; {count})",
        ]
        return {**beside, **spec(lines)}


@dataclass(frozen=True)
class Excess:
    """Files that go past a limit, and words of the refusal."""

    files: Files
    message: str


def limits() -> dict[str, int]:
    source = (REPOSITORY / "src/limits.rs").read_text(encoding="utf-8")
    constants = re.findall(r"const (\w+): \w+ = (.*);", source)
    return {name: math.prod(map(int, product.split("*"))) for name, product in constants}


def choice_in(catalogue: str) -> Files:
    return {SPEC: 'choisir c dans "c.csv" où a >= 1', "c.csv": catalogue}


def choice_in_workbook(workbook: bytes) -> Files:
    return {SPEC: 'choisir c dans "c.xlsx" où a >= 1', "c.xlsx": workbook}


def unreadable_workbooks() -> dict[str, Excess]:
    """The damage is at the very end of the largest sheet that is allowed."""
    padded = workbooks.xlsx("a\n1\n2", padding=limits()["WORKBOOK_BYTES"] - 4096)
    directory = padded.index(b"PK\x01\x02")
    damaged = padded[: directory - 8] + bytes(8) + padded[directory:]
    encrypted = (REPOSITORY / "tests/meca/catalogues/saved/encrypted.xlsx").read_bytes()
    return {
        "a damaged": Excess(choice_in_workbook(damaged), "abîmé"),
        "an encrypted": Excess(choice_in_workbook(encrypted), "mot de passe"),
    }


def excesses() -> dict[str, list[Excess]]:
    """By limit. Where it can be, the limit is met last, after all the work that it allows."""
    limit = limits()
    statements, depth = limit["STATEMENTS"], limit["NESTING"] + 1
    sums = [f"x{i} = 2 * {i} mm + 1 m" for i in range(statements + 1)]
    waiting = [f"x{i} = x{i + 1} + 1 mm" for i in range(limit["DEPENDENCY_DEPTH"] + 1)]
    imports = {f"{i}.meca": f'importer "{i + 1}.meca"' for i in range(limit["IMPORT_DEPTH"] + 2)}
    rows, columns = limit["TABLE_ROWS"], limit["CATALOGUE_CELLS"] // limit["CATALOGUE_ROWS"] * 2
    header = ";".join(["a", *(f"c{i}" for i in range(1, columns))])
    wide_rows = f"\n{';'.join(['1,5'] * columns)}" * (limit["CATALOGUE_CELLS"] // columns + 1)
    nested = f"y = {'(' * depth}1{')' * depth}"
    comment = "// " + "x" * (limit["SPEC_BYTES"] // 3)
    parts = {SPEC: "\n".join(f'importer "{i}.meca"' for i in range(3)), **{f"{i}.meca": comment for i in range(3)}}
    long_sums = [f"x{i} = {' + '.join(['1'] * 500)}" for i in range(limit["WORDS"] // 1000 + 1)]
    repeated = [f't = "{"mot " * 1000}"', *["> {t} {t} {t} {t}"] * (limit["NOTE_SIGNS"] // 1000)]
    halving = "f(n) = si n = 0 alors a sinon f(n - 1) + f(n - 1)"
    costly_trials = ["a = 1", halving, f"tableau t pour i dans 1..{rows} {{ x = f(16) avec a = i }}"]
    by_limit = {
        "SPEC_BYTES": [Excess(parts, "dépassent ensemble")],
        "STATEMENT_WORDS": [Excess(spec([f"x = {' + '.join(['1'] * limit['STATEMENT_WORDS'])}"]), "une instruction")],
        "WORDS": [Excess(spec(long_sums), "dans une note")],
        "NOTE_SIGNS": [Excess(spec(repeated), "la note dépasse")],
        "FILE_BYTES": [Excess({SPEC: "x" * (limit["FILE_BYTES"] + 1)}, "dépasse la limite")],
        "STATEMENTS": [Excess(spec(sums), "instructions")],
        "NESTING": [
            Excess(spec([*sums[: statements - 1], nested]), "imbrication"),
            Excess(spec(["élément e { e x { }; e y { } }", "e A { }"]), "éléments imbriqués"),
        ],
        "CALL_DEPTH": [Excess(spec(["f(x) = f(x + 1) + f(x + 2)", "y = f(1)"]), "appels imbriqués")],
        "DEPENDENCY_DEPTH": [Excess(spec([*waiting, f"x{len(waiting)} = 1 mm"]), "s'attendent")],
        "IMPORT_DEPTH": [Excess({SPEC: 'importer "0.meca"', **imports}, "importations imbriquées")],
        "TABLE_ROWS": [
            Excess(spec(["tableau t pour i dans 1..1e9 { x = i }"]), "intervalle"),
            Excess(spec([f"tableau t pour i dans [{'1; ' * rows}1] {{ x = i }}"]), "lignes dans un tableau"),
        ],
        "CATALOGUE_ROWS": [Excess(choice_in("a;b;c" + "\n1,5;2;3" * (limit["CATALOGUE_ROWS"] + 1)), "lignes")],
        "CATALOGUE_CELLS": [
            Excess(choice_in(header + wide_rows), "cellules"),
            Excess(in_workbook(choice_in(header + wide_rows), "c.xlsx"), "cellules"),
        ],
        "WORKBOOK_BYTES": [Excess(choice_in_workbook(workbooks.xlsx("a", limit["WORKBOOK_BYTES"])), "décompressé")],
        "STEPS": [
            Excess(spec(["f(n) = si n = 0 alors 1 sinon f(n - 1) + f(n - 1)", "y = f(60)"]), "opérations"),
            Excess(spec([f"tableau t pour i dans 1..{rows} {{ x = {' + '.join(['i * 1 mm'] * 500)} }}"]), "opérations"),
        ],
        "TRIAL_STEPS": [Excess(spec(costly_trials), "essais")],
        "STUDY_STEPS": [Excess(spec(["a = 1", halving, f"balayage B pour a dans 1..{rows} {{ x = f(12) }}"]), "étude")],
        "STUDY_TRIALS": [
            Excess(spec(["a = 1", "optimiser O minimisant a { varier a dans 0..1; essais = 1e9 }"]), "essais")
        ],
        "TRIAL_DEPTH": [Excess(spec(["a = 0", "f(n) = f(n + 1) avec a = n", "y = f(1)"]), "essais")],
        "ERRORS": [Excess(spec([*sums[: statements // 2], *(f"y{i} = z{i}" for i in range(1000))]), "inconnu")],
    }
    # No spec can pass the limit of a reference document: the benchmark `word` does.
    if missing := limit.keys() - by_limit.keys() - {"REFERENCE_DOC_BYTES"}:
        raise BenchError(f"tests/bench/inputs.py has no input past {', '.join(sorted(missing))}")
    return by_limit
