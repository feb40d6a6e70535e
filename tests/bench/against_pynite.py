"""Compares random beams with Pynite's finite elements. Run by hand, outside CI:

    pip install PyNiteFEA==3.2.0
    python3 tests/bench/against_pynite.py target/release/meca 200

Exits with 1 if a reaction, a deflection, a moment or a stress differs. Units are N and mm.
"""

import json
import math
import random
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from Pynite import FEModel3D  # type: ignore[import-untyped, import-not-found, unused-ignore]

YOUNG, SHEAR = 210e3, 81e3
STEP, STEPS = 125, 32
SAMPLES = 200
COMBINATION = "Combo 1"
# Shares of the largest value of each kind. A maximum is only sampled on Pynite's side.
TOLERANCES = {"force": 1e-6, "moment": 1e-6, "deflection": 1e-6, "greatest deflection": 1e-4, "greatest stress": 1e-4}


@dataclass(frozen=True)
class Segment:
    """A rectangle, whose properties are worked out here."""

    start: int
    end: int
    height: int
    width: int

    def second_moments(self) -> tuple[float, float]:
        """About y, then z."""
        return self.height * self.width**3 / 12, self.width * self.height**3 / 12

    def torsion_constant(self) -> float:
        short, long = sorted((self.height, self.width))
        ratio = short / long
        return long * short**3 * (1 / 3 - 0.21 * ratio * (1 - ratio**4 / 12))

    def stress(self, axial: float, about_y: float, about_z: float) -> float:
        area = self.height * self.width
        return (abs(axial) + 6 * abs(about_y) / self.width + 6 * abs(about_z) / self.height) / area


@dataclass(frozen=True)
class Support:
    x: int
    joint: str
    stiffness: float | None
    angular_stiffness: float | None
    settlement: tuple[float, float]


@dataclass(frozen=True)
class Beam:
    segments: list[Segment]
    supports: list[Support]
    # An abscissa, then the six components.
    points: list[tuple[int, list[float]]]
    # Two abscissas, then qy and qz at each.
    spreads: list[tuple[int, int, list[float], list[float]]]


def random_beam(draw: random.Random) -> Beam:
    def places(count: int) -> list[int]:
        return sorted(STEP * step for step in draw.sample(range(STEPS + 1), count))

    def support(rank: int, x: int) -> Support:
        joint = "encastrement" if rank == 0 else draw.choice(["rotule", "linéaire_annulaire", "encastrement"])
        stiffness = 10 ** draw.uniform(2, 5) if draw.random() < 0.3 else None
        angular = 10 ** draw.uniform(7, 10) if draw.random() < 0.4 else None
        is_moved = draw.random() < 0.4
        return Support(x, joint, stiffness, angular, (is_moved * draw.uniform(-2, 2), is_moved * draw.uniform(-2, 2)))

    def pair(size: float) -> list[float]:
        return [draw.uniform(-size, size) for _ in range(2)]

    ends = sorted({0, STEP * STEPS, *places(draw.randrange(4))})
    twists = draw.random() < 0.5
    return Beam(
        [Segment(start, end, draw.randint(30, 120), draw.randint(30, 120)) for start, end in pairwise(ends)],
        [support(rank, x) for rank, x in enumerate(places(draw.randint(1, 5)))],
        [(x, [draw.uniform(-5e3, 5e3), *pair(5e3), twists * draw.uniform(-1e5, 1e5), *pair(1e6)]) for x in places(3)],
        [(start, end, pair(4), pair(4)) for start, end in (places(2) for _ in range(draw.randint(1, 3)))],
    )


def spec(beam: Beam) -> str:
    lines = [f"poutre p {{ E = {YOUNG} MPa; G = {SHEAR} MPa"]
    for rank, it in enumerate(beam.segments):
        size = f"hauteur = {it.height} mm; largeur = {it.width} mm"
        lines.insert(0, f"profilé s{rank} {{ forme = rectangle; {size} }}")
        lines.append(f"tronçon {{ de = {it.start} mm; à = {it.end} mm; profilé = s{rank} }}")
    for rank, seat in enumerate(beam.supports):
        fields = [f"x = {seat.x} mm", f"liaison = {seat.joint}"]
        fields += [f"tassement_{axis} = {value} mm" for axis, value in zip("yz", seat.settlement, strict=True)]
        fields += [f"raideur = {seat.stiffness} N/mm"] if seat.stiffness else []
        fields += [f"raideur_angulaire = {seat.angular_stiffness} N·mm/rad"] if seat.angular_stiffness else []
        lines.append(f"appui A{rank} {{ {'; '.join(fields)} }}")
    for x, (fx, fy, fz, mx, my, mz) in beam.points:
        lines.append(f"force {{ x = {x} mm; Fx = {fx} N; Fy = {fy} N; Fz = {fz} N }}")
        lines.append(f"moment {{ x = {x} mm; Mx = {mx} N·mm; My = {my} N·mm; Mz = {mz} N·mm }}")
    for start, end, qy, qz in beam.spreads:
        loads = f"qy = [{qy[0]} N/mm; {qy[1]} N/mm]; qz = [{qz[0]} N/mm; {qz[1]} N/mm]"
        lines.append(f"répartie {{ de = {start} mm; à = {end} mm; {loads} }}")
    return "\n".join([*lines, "}", ""])


def hold(model: FEModel3D, seat: Support) -> None:
    node, is_clamped = f"N{seat.x}", seat.joint == "encastrement"
    across, tilt = not seat.stiffness, is_clamped and not seat.angular_stiffness
    model.def_support(node, seat.joint != "linéaire_annulaire", across, across, is_clamped, tilt, tilt)
    for axis, settlement in zip("YZ", seat.settlement, strict=True):
        if seat.stiffness:
            # A spring whose foot is moved pushes as this load does.
            model.def_support_spring(node, f"D{axis}", seat.stiffness)
            model.add_node_load(node, f"F{axis}", seat.stiffness * settlement)
        elif settlement:
            model.def_node_disp(node, f"D{axis}", settlement)
        if seat.angular_stiffness:
            model.def_support_spring(node, f"R{axis}", seat.angular_stiffness)


def solved(beam: Beam) -> tuple[FEModel3D, list[tuple[str, Segment]]]:
    model, members = FEModel3D(), []
    model.add_material("steel", YOUNG, SHEAR, 0.3, 0)
    places = range(0, STEP * STEPS + 1, STEP)
    for x in places:
        model.add_node(f"N{x}", x, 0, 0)
    for start, end in pairwise(places):
        name, segment = f"M{start}", next(it for it in beam.segments if it.start <= start < it.end)
        model.add_section(name, segment.height * segment.width, *segment.second_moments(), segment.torsion_constant())
        model.add_member(name, f"N{start}", f"N{end}", "steel", name)
        members.append((name, segment))
        for first, last, *loads in (it for it in beam.spreads if it[0] <= start < it[1]):
            for direction, (q1, q2) in zip(("Fy", "Fz"), loads, strict=True):
                ends = [q1 + (q2 - q1) * (x - first) / (last - first) for x in (start, end)]
                model.add_member_dist_load(name, direction, *ends)
    for seat in beam.supports:
        hold(model, seat)
    for x, components in beam.points:
        for direction, value in zip(("FX", "FY", "FZ", "MX", "MY", "MZ"), components, strict=True):
            model.add_node_load(f"N{x}", direction, value)
    model.analyze_linear(check_stability=False)
    return model, members


def expected(beam: Beam) -> dict[str, dict[str, float]]:
    """By kind, then by meca's formula."""
    model, members = solved(beam)
    figures: dict[str, dict[str, float]] = {kind: {} for kind in TOLERANCES}
    for rank, seat in enumerate(beam.supports):
        node = model.nodes[f"N{seat.x}"]
        for axis, settlement in zip("XYZ", (0, *seat.settlement), strict=True):
            force, moment = (getattr(node, f"Rxn{effort}{axis}")[COMBINATION] for effort in "FM")
            if seat.stiffness and axis != "X":
                force = seat.stiffness * (settlement - getattr(node, f"D{axis}")[COMBINATION])
            if seat.angular_stiffness and axis != "X":
                moment = -seat.angular_stiffness * getattr(node, f"R{axis}")[COMBINATION]
            figures["force"][f"p.A{rank}.F{axis.lower()} -> N"] = force
            figures["moment"][f"p.A{rank}.M{axis.lower()} -> N·mm"] = moment
    for x in range(0, STEP * STEPS + 1, 4 * STEP):
        for axis in "YZ":
            moved = getattr(model.nodes[f"N{x}"], f"D{axis}")[COMBINATION]
            figures["deflection"][f"p.flèche_{axis.lower()}({x} mm) -> mm"] = moved
    sags: list[float] = []
    stresses: list[float] = []
    for name, segment in members:
        member = model.members[name]
        sags += map(math.hypot, *(member.deflection_array(axis, SAMPLES)[1] for axis in ("dy", "dz")))
        moments = (member.moment_array(axis, SAMPLES)[1] for axis in ("My", "Mz"))
        stresses += map(segment.stress, member.axial_array(SAMPLES)[1], *moments)
    figures["greatest deflection"]["p.flèche_max -> mm"] = max(sags)
    if not any(components[3] for _, components in beam.points):
        figures["greatest stress"]["p.σ_max -> MPa"] = max(stresses)
    return figures


def computed(meca: str, text: str, formulas: list[str]) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        probes = "".join(f"r{rank} = {formula}\n" for rank, formula in enumerate(formulas))
        (Path(folder) / "beam.meca").write_text(text + probes, encoding="utf-8")
        run = subprocess.run([meca, "check", "beam.meca", "--json"], cwd=folder, capture_output=True, check=False)
    if run.returncode > 1:
        sys.exit(f"meca refused this beam:\n{text}\n{run.stdout.decode()[:2000]}")
    values = json.loads(run.stdout)["values"]
    return {formula: values[f"r{rank}"]["value"] for rank, formula in enumerate(formulas)}


def main() -> int:
    meca, count = str(Path(sys.argv[1]).resolve()), int(sys.argv[2])
    worst = dict.fromkeys(TOLERANCES, 0.0)
    for seed in range(count):
        beam = random_beam(random.Random(seed))
        figures = expected(beam)
        values = computed(meca, spec(beam), [formula for kind in figures.values() for formula in kind])
        for kind, references in figures.items():
            largest = max(map(abs, references.values()), default=0) or 1
            gap = max((abs(values[formula] - it) / largest for formula, it in references.items()), default=0)
            worst[kind] = max(worst[kind], gap)
            if gap > TOLERANCES[kind]:
                print(f"beam {seed}: a {kind} differs by {gap:.1e}")
    for kind, gap in worst.items():
        print(f"{kind}: at most {gap:.1e} apart, over {count} beams")
    return int(any(gap > TOLERANCES[kind] for kind, gap in worst.items()))


if __name__ == "__main__":
    sys.exit(main())
