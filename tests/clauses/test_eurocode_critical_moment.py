"""The pack's M_cr against a Rayleigh-Ritz solution of a beam on fork supports."""

import numpy as np
import pytest

import rulekit

E, G, I_Z, I_T, I_W, DEPTH = 210e3, 81e3, 1318e4, 51.08e4, 490e9, 400  # IPE 400, in newtons and millimetres
X = (np.arange(400) + 0.5) / 400
WAVES = np.arange(1, 15) * np.pi
TWIST = np.sin(np.outer(WAVES, X))


def ritz(length, end, psi, free, load, height):
    """The largest moment at buckling, in kNm. The twist is a sine series, and the lateral deflection is eliminated."""
    moment = end * (1 - (1 - psi) * X) + free * (4 * X * (1 - X) if load == "uniform" else 1 - abs(2 * X - 1))
    middle = np.sin(WAVES / 2)
    stiffness = (G * I_T * WAVES**2 / length + E * I_W * WAVES**4 / length**3) / 2
    bending = (TWIST * moment**2) @ TWIST.T * length / (len(X) * E * I_Z)
    drop = 4 * free * height / length * (np.eye(len(WAVES)) if load == "uniform" else np.outer(middle, middle))
    # stiffness = factor * drop + factor^2 * bending, as a linear eigenvalue problem in 1 / factor
    top = np.hstack([drop, bending]) / stiffness[:, None]
    inverse = np.linalg.eigvals(np.vstack([top, np.eye(*top.shape)])).real.max()
    return max(abs(moment).max(), abs(end), abs(end * (1 + psi) / 2 + free)) / inverse / 1e6


def pack(length, end, psi, free, load, height):
    member = {"I_z": f"{I_Z} mm4", "I_t": f"{I_T} mm4", "I_w": f"{I_W} mm6", "L": f"{length} mm", "z_g": f"{height} mm"}
    diagram = {"M_h_y": f"{end} kNm", "M_s_y": f"{end * (1 + psi) / 2 + free} kNm", "psi_y": psi, "load_y": load}
    return rulekit.evaluate("en1993-1-1-2005", member | diagram | {"M_y_Ed": "9 kNm"}, ["M_cr"]).value("M_cr", "kNm")


@pytest.mark.parametrize("height", [0, DEPTH / 2])
def test_a_simply_supported_beam_under_uniform_load(height):
    beam = (6000, 0, 1, 1, "uniform", height)
    assert pack(*beam) == pytest.approx(ritz(*beam), rel=0.005)


@pytest.mark.parametrize(("height", "bound"), [(-DEPTH / 2, 1.04), (0, 1.03), (DEPTH / 2, 1.03)])
@pytest.mark.parametrize("load", ["uniform", "point"])
@pytest.mark.parametrize("length", [2000, 30000])
def test_the_excess_over_the_elastic_solution_is_as_the_pack_says(length, load, height, bound):
    diagrams = [(1, -1, 0.5), (1, -0.5, 0), (1, -0.5, 0.05), (-1, 0, 0.15), (-1, 0, 1), (-1, 1, 1.5), (-1, 1, 2)]
    for diagram in diagrams:
        beam = (length, *diagram, load, height)
        assert pack(*beam) <= bound * ritz(*beam), diagram


def without_diagram(length, **inputs):
    member = {"I_z": f"{I_Z} mm4", "I_t": f"{I_T} mm4", "I_w": f"{I_W} mm6", "h": f"{DEPTH} mm", "L": f"{length} mm"}
    return rulekit.evaluate("en1993-1-1-2005", member | {"M_y_Ed": "100 kNm"} | inputs, ["M_cr"]).value("M_cr", "kNm")


# The end moment, psi and the free moment of ordinary spans: simple, fixed at both ends, propped, and unloaded.
ORDINARY_SPANS = [
    (0, 1, 1, "uniform"),
    (0, 1, 1, "point"),
    (-1, 1, 1.5, "uniform"),
    (-1, 0, 1, "uniform"),
    (1, 1, 0, "uniform"),
]


@pytest.mark.parametrize("length", [2000, 5000, 15000])
def test_a_beam_without_a_diagram_is_safe_for_the_ordinary_spans(length):
    elastic = [ritz(length, *span, DEPTH / 2) for span in ORDINARY_SPANS]
    assert without_diagram(length) == pytest.approx(min(elastic), rel=0.03)


@pytest.mark.parametrize("length", [2000, 5000, 15000])
@pytest.mark.parametrize("load", ["uniform", "point"])
@pytest.mark.parametrize(
    ("end", "psi", "free"), [(1, 0, 0.25), (1, -1, 0.4), (0.3, 0, 1), (0, 1, 1), (-1, 0, 1), (0, 0, 1)]
)
def test_a_load_that_only_the_shear_shows_is_on_the_safe_side(length, load, end, psi, free):
    shape = 4 * X * (1 - X) if load == "uniform" else 1 - abs(2 * X - 1)
    peak = max(abs(end), abs(end * (1 - (1 - psi) * X) + free * shape).max())
    slope = abs(end) * (1 - psi) + free * (4 if load == "uniform" else 2)
    shear = 100 * slope / peak / (length / 1000)
    found = without_diagram(length, psi_y=psi, V_z_Ed=f"{shear} kN")
    assert found <= 1.03 * ritz(length, end, psi, free, load, DEPTH / 2)


@pytest.mark.parametrize("length", [4000, 10000, 20000])
def test_the_end_segment_of_a_uniformly_loaded_span(length):
    diagram = {"M_h_y": "0 kNm", "M_s_y": "100 kNm", "psi_LT": 0, "L_LT": f"{length / 2} mm"}
    assert without_diagram(length, **diagram) == pytest.approx(
        ritz(length / 2, 1, 0, 0.25, "uniform", DEPTH / 2), rel=0.03
    )


def ritz_cantilever(length, height, uniform_share=0, root="built_in"):
    """The root moment at buckling under a tip load and a uniform one, in kNm. The twist is a power series."""
    powers = np.arange(2 if root == "built_in" else 1, 9)[:, None]
    twist, rate, curvature = X**powers, powers * X ** (powers - 1), powers * (powers - 1) * X ** (powers - 2)
    stiffness = (G * I_T * rate @ rate.T / length + E * I_W * curvature @ curvature.T / length**3) / len(X)
    moment = (1 - uniform_share) * (1 - X) + uniform_share * (1 - X) ** 2
    bending = (twist * moment**2) @ twist.T * length / (len(X) * E * I_Z)
    drop = (1 - uniform_share + 2 * uniform_share * twist @ twist.T / len(X)) * height / length
    top = np.linalg.solve(stiffness, np.hstack([drop, bending]))
    return 1 / np.linalg.eigvals(np.vstack([top, np.eye(*top.shape)])).real.max() / 1e6


@pytest.mark.parametrize("buckling_length", ["L_cr_y", "L_cr_z"])
@pytest.mark.parametrize("length", [2000, 4000, 10000])
def test_a_cantilever_is_on_the_safe_side(length, buckling_length):
    found = without_diagram(length, psi_y=0, **{buckling_length: f"{2 * length} mm"})
    assert found <= ritz_cantilever(length, DEPTH / 2)


@pytest.mark.parametrize("root", ["built_in", "overhang"])
@pytest.mark.parametrize("uniform_share", [0, 0.5, 1])
def test_the_critical_moment_with_a_free_end_is_a_lower_bound(root, uniform_share):
    section = {"I_z": f"{I_Z} mm4", "I_t": f"{I_T} mm4", "I_w": f"{I_W} mm6"}
    diagram = {"M_y_Ed": "100 kNm", "M_h_y": "-100 kNm", "M_s_y": f"{25 * uniform_share - 50} kNm", "psi_y": 0}
    least = {"built_in": 0.85, "overhang": 0.35}[root]
    for length in (1000, 2000, 4000, 10000):
        for height in (0, DEPTH / 2, DEPTH):
            member = section | diagram | {"L": f"{length} mm", "z_g": f"{height} mm"}
            found = rulekit.evaluate("en1993-1-1-2005", member, [f"M_cr_{root}"]).value(f"M_cr_{root}", "kNm")
            assert least <= found / ritz_cantilever(length, height, uniform_share, root) <= 1.01
