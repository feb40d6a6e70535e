"""The specs on which studies are timed."""

from dataclasses import dataclass

# In millimetres and newtons. The middle segment's diameter is what a sweep varies.
SUPPORTS = (0, 400, 800)
SEGMENTS = ((0, 150, 35), (150, 650, 45), (650, 900, 40))
LOADS = ((200, -4800, 1750), (900, 2900, 0))
YOUNG_MPA = 210_000


def shaft() -> list[str]:
    """Three steps on three supports."""
    joints = ("rotule", "linéaire_annulaire", "linéaire_annulaire")
    return [
        *(f"d{i} = {diameter} mm" for i, (_, _, diameter) in enumerate(SEGMENTS, 1)),
        f"arbre a {{ E = {YOUNG_MPA} MPa; ρ = 7850 kg/m³; contrainte_admissible = 100 MPa; flèche_admissible = 0,3 mm",
        *(
            f"appui {n} {{ x = {x} mm; liaison = {joint} }}"
            for n, x, joint in zip("ABC", SUPPORTS, joints, strict=True)
        ),
        *(f"tronçon {{ de = {a} mm; à = {b} mm; diamètre = d{i} }}" for i, (a, b, _) in enumerate(SEGMENTS, 1)),
        *(f"force {{ x = {x} mm; Fy = {fy} N; Fz = {fz} N }}" for x, fy, fz in LOADS),
        "}",
    ]


@dataclass(frozen=True)
class Sweep:
    first: float = 30
    step: float = 0.02
    points: int = 2000

    def diameters(self) -> list[float]:
        return [self.first + self.step * rank for rank in range(self.points)]

    def lines(self) -> list[str]:
        ends = f"{self.first} mm..{self.diameters()[-1]:.2f} mm pas {self.step} mm"
        return [*shaft(), f"balayage S pour d2 dans {ends} {{ R = a.B.Fr; σ = a.σ_max; f = a.flèche_max }}"]


def lightest() -> list[str]:
    """Among 50 × 50 × 40 shafts."""
    return [
        *shaft(),
        "optimiser O minimisant a.masse {",
        "varier d1 dans 20 mm..44,5 mm pas 0,5 mm",
        "varier d2 dans 20 mm..44,5 mm pas 0,5 mm",
        "varier d3 dans 22 mm..41,5 mm pas 0,5 mm",
        "}",
    ]
