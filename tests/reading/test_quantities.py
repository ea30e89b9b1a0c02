"""Expected factors follow from the definitions: 1 in = 25.4 mm, 1 kgf = 9.80665 N, 1 lb = 0.45359237 kg."""

import pint
import pytest

from rulekit import InputError
from rulekit.reading.quantities import parse_quantity
from rulekit.reading.units import KNOWN, parse_unit

KIP = 4448.2216152605


@pytest.mark.parametrize(
    ("like", "spellings", "value"),
    [
        ("N", "kN|KN|kn|Kn|kilonewton", 1000),
        ("N", "t|tonf|tf|Tonf", 9806.65),
        ("N", "kg|kgf|kp|Kgf", 9.80665),
        ("N", "kip|kips|Kip", KIP),
        ("Nmm", "kNm|kN-m|kN·m|kN.m|kN*m|KN-m|kN m|KNM|mkN|kilonewton * meter", 1e6),
        ("Nmm", "kNcm", 1e4),
        ("Nmm", "MNm|mMN", 1e9),
        ("Nmm", "Nmm|mmN", 1),
        ("Nmm", "t·m|tonf-m|tm|mt", 9806650),
        ("Nmm", "kip-ft|ft·kips|kipft", KIP * 304.8),
        ("MPa", "MPa|Mpa|N/mm2|N/mm²|N/mm^2|N / mm**2|N·mm-2", 1),
        ("MPa", "kg/cm2|kp/cm²|kgf/cm2", 0.0980665),
        ("MPa", "ksi|kip/in2", KIP / 25.4**2),
        ("mm4", "cm4|cm⁴|cm^4", 1e4),
        ("mm4", "in^4|in4", 25.4**4),
        ("Nmm2", "kNm2|kN·m²", 1e9),
        ("1/MPa", "1/GPa|GPa^-1", 1e-3),
        ("", "%", 0.01),
    ],
)
def test_spellings_of_units(like, spellings, value):
    for spelling in spellings.split("|"):
        assert parse_quantity(f"2 {spelling}", "x", parse_unit(like)) == pytest.approx(2 * value, 1e-14), spelling


def test_the_listed_units_agree_with_pint():
    registry = pint.UnitRegistry()
    for word in ("daN", "MN", "kgf", "tf", "lbf", "kip", "dm", "ft", "kPa", "psi", "ksi", "kg", "t", "lb", "deg"):
        factor, dimension = KNOWN[word]
        base = registry.Quantity(1)
        for name, power in dimension:
            base = base * registry.Quantity(1, name) ** power
        assert float(factor) == pytest.approx((registry.Quantity(1, word) / base).to("").magnitude, 1e-12)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("42,14 N", 42.14),
        ("3 515 N", 3515),
        ("3\u00a0515,5\u00a0N", 3515.5),
        ("\u22125N", -5),
        ("0,125 N", 0.125),
        ("1.130 N", 1.13),
        ("1.234,5 N", 1234.5),
        ("1,234.5 N", 1234.5),
        ("1,234,567 N", 1234567),
        ("+2.1E5 N", 210000),
        (".5 N", 0.5),
    ],
)
def test_spellings_of_numbers(text, value):
    assert parse_quantity(text, "x", parse_unit("N")) == value


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,130 kN", "ambiguous: the comma may mark decimals or thousands. Write 1.13 or 1130"),
        ("5 ton", "ambiguous"),
        ("5 mN", "ambiguous"),
        ("500", "has no unit. Add one, as in 500 kN"),
        ("40 kNm", 'F is a force, but "40 kNm" is a moment'),
        ("nan kN", "not a finite number"),
        ("1e999 kN", "too large"),
        ("1 2 kN", "not a finite number"),
        ("1.2.3 kN", "not a finite number"),
        ("5 kN + 3 kN", "Unknown unit"),
        ("5 kN/m*m", "Unknown unit"),
        ("5 degF", "Unknown unit"),
    ],
)
def test_what_is_unclear_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_quantity(text, "F", parse_unit("kN"))


@pytest.mark.parametrize(
    ("spellings", "meant"),
    [
        ("""12'-6"|12'6"|12' 6"|12'6|12'-6''|12’-6”|12′6″|12 ft 6 in|12ft-6in.|12 FT. 6 IN|150 in.|12.5'""", "150 in"),
        ("""12'-6 1/2"|12'-6-1/2"|12'-6½"|12 ft 6.5 in""", "150.5 in"),
        ("""-1'-6"|-1 1/2 ft""", "-18 in"),
        ("""12'|12'-0"|12 feet|12 pies|12 ft.""", "12 ft"),
        ("""3/8"|⅜ in|3/8 pulgadas|.375\"""", "0.375 in"),
        ("4 metros|4 mts.|4 mt|400 cm.|400 centímetros|4 metres|4 [m]|4 m,|4. m", "4 m"),
        ("12 ft2|12 sq ft|12 sq. ft.|1728 in.2|1728 in.²", "1728 in2"),
        ("400 k|400 K|400k|400 kips.|400 klb|400000#", "400 kip"),
        ("50 Tn|50 T|50 Tm|50 Mp|50 Mton|50 toneladas|50 tonnes|50000 kilos", "50 tf"),
        ("1,300,000 N|1.300.000 N|1.3 x 10^6 N|1,3·10⁶ N|1300 (kN)", "1300 kN"),
        ("200 k-ft|2400 k-in|200 kip–ft|200 ft-k|200 kft|200 k'|200 'k|2400 kip-in.|200 ft.-kips", "200 kip-ft"),
        ("40 kN•m|40 kN‑m|40 kN—m|40 kN x m|40 kNxm|40 kN.m.|40 kN-metros", "40 kNm"),
        ("4 Tm|4 T·m|4 Tn.m|4 Tnm|4 mT|4 Mton-m", "4 tf-m"),
        ("2 klf|2 k/ft|2000 plf", "2 kip/ft"),
        ("-1/2|–0,5|-0.5.|-0.5 -|-50 percent", "-0.5"),
    ],
)
def test_what_is_jotted_down_is_read_as_meant(spellings, meant):
    like = parse_unit(meant.partition(" ")[2])
    for spelling in spellings.split("|"):
        assert parse_quantity(spelling, "x", like) == pytest.approx(parse_quantity(meant, "x", like), 1e-14), spelling


@pytest.mark.parametrize(
    ("like", "texts", "message"),
    [
        ("", "0.5-|1/2-|0.5−", "minus sign"),
        ("m", "4 Gm|4 pm|4 mil|4 pt|4 pc|4 rod|4 dam|12.5'-6 in", "Unknown unit|is a length"),
        ("m", "4 Tm|4 k|12-6 ft", "Unknown unit|is a length"),
        ("m", "12'-14\"|1'300", "under 12 inches"),
        ("m", "11/2 in|1 3/2 in", "not under one"),
        ("kN", "5 Gt|5 kt|5 st|5 oz|5 dN|5 cN|5 Mlb|5 kton|5 dyn|5 kN-|1'300 kN", "Unknown unit|is a force"),
        ("kNm", "40 km|40 k-m|40 K m|40 k", "is a moment"),
        ("kN", "1,500 kN", "Write 1.5 or 1500"),
        ("kN", "-1,125 kN", "Write -1.1250 or -1125"),
    ],
)
def test_what_could_be_misread_is_refused(like, texts, message):
    for text in texts.split("|"):
        with pytest.raises(InputError, match=message):
            parse_quantity(text, "x", parse_unit(like))


def test_shorthand_gives_way_to_a_unit_of_another_kind():
    assert parse_quantity("2 K", "x", parse_unit("kelvin")) == 2
