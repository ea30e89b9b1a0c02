"""The interaction polygon against a summation of fibres, which shares no formula with the pack."""

import numpy as np
import pytest

import rulekit

CELLS = 900
F_Y = {"S235": 235, "S355": 355}


def rectangle(y, z, b, h, r=0.0):
    beyond_y, beyond_z = np.maximum(abs(y) - b / 2 + r, 0), np.maximum(abs(z) - h / 2 + r, 0)
    return np.hypot(beyond_y, beyond_z) <= r


def i_section(y, z, h, b, t_w, t_f, r=0.0):
    return rectangle(y, z, b, h) & ~rectangle(abs(y) - t_w / 2 - b, z, 2 * b, h - 2 * t_f, r)


def regions(case, y, z):
    """Where the steel is, where the concrete is, and the steel that carries shear along z."""
    kind, s = case["type"], case["section"]
    if kind == "filled_with_I" or "d" in s:
        core = np.hypot(y, z) <= s["d"] / 2 - s["t"]
        tube = (np.hypot(y, z) <= s["d"] / 2) & ~core
        steel = tube | i_section(y, z, **case["inner"]) if "inner" in case else tube
        return steel, core & ~steel, tube
    h, b = s["h"], s["b"]
    if kind == "filled":
        t_w, t_f, r = s.get("t_w", s.get("t")), s.get("t_f", s.get("t")), s.get("t", 0)
        core = rectangle(y, z, b - 2 * t_w, h - 2 * t_f, r)
        steel = rectangle(y, z, b, h, 1.5 * r) & ~core
        return steel, core, steel & (abs(y) > b / 2 - t_w) & (abs(z) < h / 2 - (0 if r else t_f))
    steel, clear = i_section(y, z, **s), h - 2 * s["t_f"]
    if kind == "crossed_I":
        steel = steel | i_section(z, y, **s)
        octagon = rectangle(y, z, clear, clear) & (abs(y) + abs(z) <= (clear + b) / 2)
        return steel, octagon & ~steel, rectangle(y, z, s["t_w"], clear)
    web = steel & (rectangle(y, z, b, clear) | rectangle(y, z, s["t_w"] + 2 * s.get("r", 0), h - s["t_f"]))
    return steel, rectangle(y, z, case.get("b_c", b), case.get("h_c", h)) & ~steel, web


def cells(extent, edges):
    """Centres and widths of a grid whose lines include the faces of the plates."""
    lines = np.unique(np.concatenate([np.linspace(-extent, extent, CELLS + 1), edges, np.negative(edges)]))
    return (lines[1:] + lines[:-1]) / 2, np.diff(lines)


def fibre_curve(case, axis, rho=0.0):
    """N in kN and M in kNm for every position of the neutral axis, and those positions."""
    edges = [case[name] / 2 for name in ("b_c", "h_c") if name in case]
    for s in (case["section"], case.get("inner", {})):
        if "h" in s:
            t_w, t_f = s.get("t_w", s.get("t")), s.get("t_f", s.get("t"))
            edges += [s["h"] / 2, s["h"] / 2 - t_f, s["b"] / 2, s["b"] / 2 - t_w, t_w / 2]
    centres, widths = cells(max([*edges, case["section"].get("d", 0) / 2]), edges)
    lever, across = np.meshgrid(centres, centres, indexing="ij", sparse=True)
    y, z = (across, lever) if axis == "y" else (lever, across)
    steel, concrete, web = regions(case, y, z)
    bars = np.zeros_like(steel)
    for bar in bars_of(case):
        bars |= np.hypot(y - bar["y"], z - bar["z"]) <= bar["d"] / 2
    f_c = (1.0 if case["type"].startswith("filled") else 0.85) * case["f_ck"] / 1.5
    metal = (F_Y[case["steel"]] * (steel - rho * web) + 500 / 1.15 * bars) @ widths * widths
    stone = (f_c * (concrete & ~bars)) @ widths * widths
    gained = (2 * metal + stone)[::-1]  # as the neutral axis sweeps down from the top
    force = np.cumsum(np.append(0, gained)) - metal.sum()
    moment = np.cumsum(np.append(0, gained * centres[::-1]))
    return force / 1e3, moment / 1e6, centres[-1] + widths[-1] / 2 - np.cumsum(np.append(0, widths[::-1]))


def bars_of(case):
    return [
        {"d": d, "y": y_bar, "z": z_bar}
        for d, y, z in case.get("bars", [])
        for y_bar in sorted({y, -y})
        for z_bar in sorted({z, -z})
    ]


def inputs_of(case):
    def lengths(values):
        return {name: f"{value} mm" for name, value in values.items()}

    def section(s, plated):
        shape = "CHS" if "d" in s else "RHS" if "t" in s else "rolled_I" if "r" in s else plated
        return {"shape": shape, **lengths(s)}

    inputs = {
        "composite_type": case["type"],
        "section": section(case["section"], "welded_box" if case["type"] == "filled" else "welded_I"),
        "finish": "hot",
        "steel": case["steel"],
        "f_ck": f"{case['f_ck']} MPa",
        "f_sk": "500 MPa",
        "bars": [lengths(bar) for bar in bars_of(case)],
        "confinement": False,
        **lengths({name: case[name] for name in ("b_c", "h_c") if name in case}),
    }
    return inputs | ({"inner_section": section(case["inner"], "welded_I")} if "inner" in case else {})


def case(kind, section, steel, f_ck, **more):
    return {"type": kind, "section": section, "steel": steel, "f_ck": f_ck, **more}


HEB_200 = {"h": 200, "b": 200, "t_w": 9, "t_f": 15, "r": 18}
HEB_300 = {"h": 300, "b": 300, "t_w": 11, "t_f": 19, "r": 27}
IPE_500 = {"h": 500, "b": 200, "t_w": 10.2, "t_f": 16, "r": 21}
THICK_WEB = {"h": 300, "b": 200, "t_w": 30, "t_f": 20}
SLIGHT = {"h": 200, "b": 200, "t_w": 4, "t_f": 4}
SMALL = {"h": 100, "b": 60, "t_w": 5, "t_f": 8}
BOX = {"h": 500, "b": 300, "t_w": 12, "t_f": 20}
TUBE = {"d": 508, "t": 6.3}
CASES = {
    "encased": case(
        "encased", HEB_200, "S235", 35, b_c=330, h_c=320, bars=[(20, 115, 115), (20, 0, 115), (20, 115, 0)]
    ),
    "encased, strong concrete": case("encased", HEB_200, "S235", 50, b_c=360, h_c=320, bars=[(12, 140, 130)]),
    "encased, thick web": case("encased", THICK_WEB, "S355", 20, b_c=280, h_c=380, bars=[(12, 110, 160)]),
    "encased, slight": case("encased", SLIGHT, "S235", 50, b_c=360, h_c=320, bars=[(12, 150, 135)]),
    "encased, bars on the axis": case("encased", HEB_200, "S235", 35, b_c=330, h_c=320, bars=[(25, 130, 60)]),
    "partial": case("partially_encased", HEB_300, "S235", 50, bars=[(20, 110, 80)]),
    "partial, thick web": case("partially_encased", THICK_WEB, "S355", 25),
    "partial, narrow": case("partially_encased", HEB_300, "S355", 30, b_c=220, bars=[(16, 70, 90)]),
    "circular": case("filled", {"d": 406.4, "t": 10}, "S355", 40, bars=[(16, 127, 0), (16, 64, 110)]),
    "circular, thin": case("filled", TUBE, "S235", 50),
    "rectangular": case("filled", {"h": 400, "b": 200, "t": 10}, "S355", 40, bars=[(20, 55, 150)]),
    "square, thin": case("filled", {"h": 300, "b": 300, "t": 6}, "S235", 50),
    "welded box": case("filled", BOX, "S235", 30, bars=[(25, 90, 180)]),
    "inner": case("filled_with_I", TUBE, "S355", 25, inner=HEB_300, bars=[(20, 200, 0), (20, 0, 200)]),
    "inner, flange": case("filled_with_I", TUBE, "S235", 50, inner=HEB_200),
    "inner, thick web": case("filled_with_I", TUBE, "S355", 20, inner=THICK_WEB),
    "inner, small": case("filled_with_I", TUBE, "S235", 50, inner=SMALL),
    "crossed": case("crossed_I", IPE_500, "S235", 50, bars=[(25, 120, 120)]),
    "crossed, thick web": case("crossed_I", THICK_WEB, "S355", 25),
    "crossed, slight": case("crossed_I", {"h": 600, "b": 120, "t_w": 6, "t_f": 12}, "S235", 50),
}


@pytest.mark.slow
@pytest.mark.parametrize("axis", "yz")
@pytest.mark.parametrize("name", CASES)
def test_the_polygon_has_its_corners_on_the_fibre_curve(name, axis):
    force, moment, position = fibre_curve(CASES[name], axis)
    result = rulekit.evaluate("en1994-1-1-2004", inputs_of(CASES[name]), [f"M_pl_{axis}_Rd"])
    n_pm, m_pl = result.value("N_pm_Rd", "kN"), result.value(f"M_pl_{axis}_Rd", "kNm")
    assert result.value("N_pl_Rd", "kN") == pytest.approx(force[-1], rel=0.005)
    assert m_pl == pytest.approx(np.interp(0, force, moment), rel=0.01)
    assert m_pl == pytest.approx(np.interp(n_pm, force, moment), rel=0.01)
    assert result.value(f"M_max_{axis}_Rd", "kNm") == pytest.approx(moment.max(), rel=0.015)
    assert result.value(f"h_n_{axis}", "mm") == pytest.approx(np.interp(0, force, position), abs=1.5)


@pytest.mark.parametrize(
    ("name", "axis", "place"),
    [
        ("encased", "y", "web"),
        ("encased, strong concrete", "y", "flange"),
        ("encased, slight", "y", "outside"),
        ("encased, thick web", "z", "web"),
        ("encased", "z", "flange"),
        ("encased, slight", "z", "outside"),
        ("partial", "y", "web"),
        ("partial, thick web", "z", "web"),
        ("partial", "z", "flange"),
        ("inner", "y", "web"),
        ("inner, flange", "y", "flange"),
        ("inner, small", "y", "outside"),
        ("inner, thick web", "z", "web"),
        ("inner", "z", "flange"),
        ("inner, small", "z", "outside"),
        ("crossed, thick web", "z", "web"),
        ("crossed", "z", "flange"),
        ("crossed, slight", "z", "outside"),
    ],
)
@pytest.mark.slow
def test_the_cases_put_the_neutral_axis_in_every_place(name, axis, place):
    s = CASES[name].get("inner", CASES[name]["section"])
    web, flange = (s["h"] / 2 - s["t_f"], s["h"] / 2) if axis == "y" else (s["t_w"] / 2, s["b"] / 2)
    force, _, position = fibre_curve(CASES[name], axis)
    h_n = np.interp(0, force, position)
    assert place == ("web" if h_n <= web else "flange" if h_n <= flange else "outside")


@pytest.mark.parametrize("name", ["encased", "partial", "circular", "rectangular", "welded box", "inner", "crossed"])
def test_with_high_shear_the_polygon_follows_the_weakened_fibres_from_inside(name):
    force, moment, _ = fibre_curve(CASES[name], "y", rho=0.64)
    inputs = inputs_of(CASES[name]) | {"V_z_Ed": "900 kN", "V_pl_a_z_Rd": "1000 kN"}
    result = rulekit.evaluate("en1994-1-1-2004", inputs, ["M_pl_V_y_Rd"])
    assert result.value("N_pl_V_Rd", "kN") == pytest.approx(force[-1], rel=0.01)
    assert result.value("M_pl_V_y_Rd", "kNm") == pytest.approx(np.interp(0, force, moment), rel=0.015)
    for n in np.linspace(0, 0.9 * force[-1], 7):
        loaded = rulekit.evaluate("en1994-1-1-2004", inputs | {"N_Ed": f"{n:.1f} kN"}, ["M_pl_N_y_Rd"])
        assert loaded.value("M_pl_N_y_Rd", "kNm") <= 1.003 * np.interp(n, force, moment)
