"""The sweep of `studies.py` as a loop in Pynite. Prints the milliseconds of a point, and each point's reaction."""

import json
import math
import time
from itertools import pairwise

from Pynite import FEModel3D

from studies import LOADS, SEGMENTS, SUPPORTS, YOUNG_MPA, Sweep

# One point in this many is enough to time the loop.
STRIDE = 10


def solve(middle: float) -> tuple[float, float, float]:
    """The middle support's reaction, the greatest bending stress and the greatest deflection, as at the nodes."""
    model = FEModel3D()
    model.add_material("steel", YOUNG_MPA, YOUNG_MPA / 2.6, 0.3, 0)
    places = sorted({*SUPPORTS, *(x for x, _, _ in LOADS), *(x for segment in SEGMENTS for x in segment[:2])})
    for x in places:
        model.add_node(str(x), x, 0, 0)
    moduli = {}
    for start, end in pairwise(places):
        rank = next(rank for rank, (_, to, _) in enumerate(SEGMENTS) if end <= to)
        diameter = middle if rank == 1 else SEGMENTS[rank][2]
        inertia, name = math.pi * diameter**4 / 64, f"from {start}"
        model.add_section(name, math.pi * diameter**2 / 4, inertia, inertia, 2 * inertia)
        model.add_member(name, str(start), str(end), "steel", name)
        moduli[name] = 2 * inertia / diameter, end - start
    for x in SUPPORTS:
        model.def_support(str(x), x == 0, True, True, x == 0, False, False)
    for x, fy, fz in LOADS:
        model.add_node_load(str(x), "FY", fy)
        model.add_node_load(str(x), "FZ", fz)
    model.analyze_linear(check_stability=False)
    support, combination = model.nodes[str(SUPPORTS[1])], "Combo 1"
    stress = max(
        math.hypot(model.members[name].moment("My", x), model.members[name].moment("Mz", x)) / modulus
        for name, (modulus, length) in moduli.items()
        for x in (0, length)
    )
    deflection = max(math.hypot(node.DY[combination], node.DZ[combination]) for node in model.nodes.values())
    return math.hypot(support.RxnFY[combination], support.RxnFZ[combination]), stress, deflection


if __name__ == "__main__":
    diameters = Sweep().diameters()[::STRIDE]
    solve(diameters[0])
    begun = time.perf_counter()
    reactions = [solve(diameter)[0] for diameter in diameters]
    print(json.dumps({"ms": 1000 * (time.perf_counter() - begun) / len(diameters), "stride": STRIDE, "R": reactions}))
