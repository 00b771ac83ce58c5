"""AASHTO M 145 and ASTM D2487 written out plainly, in exact arithmetic, to test the rules against.

It shares no code with soilrules. A soil is a dict of its columns, with numbers as text or Fractions.
"""

from fractions import Fraction as F
from math import floor


def exact(value):
    return F(0) if value == "NP" else F(str(value))


def whole(value):
    return floor(value + F(1, 2))


def limits(soil):
    """The liquid limit, which a non-plastic soil may lack, and the plasticity index."""
    liquid = None if soil.get("liquid_limit") is None else exact(soil["liquid_limit"])
    if soil.get("plasticity_index") is not None:
        return liquid, exact(soil["plasticity_index"])
    if soil["plastic_limit"] == "NP":
        return liquid, F(0)
    return liquid, max(F(0), liquid - exact(soil["plastic_limit"]))


def aashto(soil):
    """The group and the group index."""
    if soil.get("peat") == "yes":
        return "A-8", None
    p10, p40, fines = (whole(exact(soil[f"passing_no{number}"])) for number in (10, 40, 200))
    liquid, index = limits(soil)
    liquid, index = 0 if liquid is None else whole(liquid), whole(index)
    if p10 <= 50 and p40 <= 30 and fines <= 15 and index <= 6:
        return "A-1-a", 0
    if p40 <= 50 and fines <= 25 and index <= 6:
        return "A-1-b", 0
    if p40 > 50 and fines <= 10 and index == 0:
        return "A-3", 0
    digit = 4 + (liquid > 40) + 2 * (index > 10)
    plastic_term = F(1, 100) * (fines - 15) * (index - 10)
    if fines <= 35:
        return f"A-2-{digit}", whole(max(0, plastic_term)) if digit >= 6 else 0
    liquid_term = (fines - 35) * (F(1, 5) + F(1, 200) * (liquid - 40))
    group_index = 0 if index == 0 else whole(max(0, liquid_term + plastic_term))
    if digit == 7:
        return "A-7-5" if index <= liquid - 30 else "A-7-6", group_index
    return f"A-{digit}", group_index


def chart_zone(liquid, index):
    on_or_above = index >= 4 and index >= F(73, 100) * (liquid - 20)
    if liquid >= 50:
        return "CH" if on_or_above else "MH"
    if not on_or_above:
        return "ML"
    return "CL" if index > 7 else "CL-ML"


def named(base, additions):
    if len(additions) > 1:
        return f"{base} with {', '.join(additions[:-1])} and {additions[-1]}"
    return f"{base} with {additions[0]}" if additions else base


def uscs(soil):
    """The group symbol and the group name."""
    stones = [word for word in ("cobbles", "boulders") if soil.get(word) == "yes"]
    if soil.get("peat") == "yes":
        return "PT", named("peat", stones)
    fines = exact(soil["passing_no200"])
    gravel = 100 - exact(soil["passing_no4"])
    sand = 100 - gravel - fines
    liquid, index = limits(soil)
    dried = soil.get("liquid_limit_oven_dried")
    organic = dried is not None and exact(dried) / liquid < F(3, 4)
    zone = chart_zone(liquid or 0, index)
    if fines >= 50:
        symbol, base, additions = fine_soil(zone, organic, gravel, sand)
    else:
        symbol, base, additions = coarse_soil(soil, zone, organic, gravel, sand, fines)
    return symbol, named(base, additions + stones)


def fine_soil(zone, organic, gravel, sand):
    symbol = zone
    base = {"CL": "lean clay", "CL-ML": "silty clay", "ML": "silt", "CH": "fat clay", "MH": "elastic silt"}[zone]
    if organic:
        symbol = "OH" if zone in ("CH", "MH") else "OL"
        base = "organic clay" if zone.startswith("C") else "organic silt"
    if gravel + sand < 15:
        return symbol, base, []
    if gravel + sand < 30:
        return symbol, base, ["sand" if sand >= gravel else "gravel"]
    if sand >= gravel:
        return symbol, f"sandy {base}", ["gravel"] if gravel >= 15 else []
    return symbol, f"gravelly {base}", ["sand"] if sand >= 15 else []


def coarse_soil(soil, zone, organic, gravel, sand, fines):
    if gravel > sand:
        letter, noun, least_cu, other = "G", "gravel", 4, ["sand"] if sand >= 15 else []
    else:
        letter, noun, least_cu, other = "S", "sand", 6, ["gravel"] if gravel >= 15 else []
    silty = zone in ("ML", "MH")
    if fines > 12:
        additions = (["organic fines"] if organic else []) + other
        if zone == "CL-ML":
            return f"{letter}C-{letter}M", f"silty, clayey {noun}", additions
        return (f"{letter}M", f"silty {noun}", additions) if silty else (f"{letter}C", f"clayey {noun}", additions)
    if "cu" in soil:
        cu, cc = exact(soil["cu"]), exact(soil["cc"])
    else:
        d10, d30, d60 = (exact(soil[name]) for name in ("d10", "d30", "d60"))
        cu, cc = d60 / d10, d30**2 / (d10 * d60)
    well = cu >= least_cu and 1 <= cc <= 3
    symbol, base = (f"{letter}W", f"well-graded {noun}") if well else (f"{letter}P", f"poorly graded {noun}")
    if fines < 5:
        return symbol, base, other
    word = "silt" if silty else "silty clay" if zone == "CL-ML" else "clay"
    return f"{symbol}-{letter}{'M' if silty else 'C'}", base, [word, *other]
