"""Each tool's answer for one soil: its AASHTO group, group index and USCS symbol.

The peers take no NP, so a non-plastic soil reaches them with both limits 0.
"""

import geoeq
from geolysis import soil_classifier as geolysis

import soilrules
from tests import reference


def soilrules_answer(soil):
    result = soilrules.classify(soil)
    return result.aashto.group, result.aashto.group_index, result.uscs.symbol


def geoeq_arguments(soil):
    """What its two functions take. It leaves the fractions, Cu and Cc to the caller."""
    limits = soil.get("liquid_limit", 0), soil.get("plastic_limit", 0)
    no4, no10, fines = soil["passing_no4"], soil["passing_no10"], soil["passing_no200"]
    cu = cc = None
    if "d10" in soil:
        cu, cc = soil["d60"] / soil["d10"], soil["d30"] ** 2 / (soil["d10"] * soil["d60"])
    return (*limits, 100 - no10, no10 - fines, fines), (*limits, 100 - no4, no4 - fines, fines, cu, cc)


def geoeq_answer(soil):
    for_aashto, for_uscs = geoeq_arguments(soil)
    aashto, uscs = geoeq.classify_aashto(*for_aashto), geoeq.classify_uscs(*for_uscs)
    return aashto["group"], aashto["group_index"], uscs["symbol"]


def geolysis_answer(soil):
    limits = soil.get("liquid_limit", 0), soil.get("plastic_limit", 0)
    fines, sizes = soil["passing_no200"], (soil.get("d10"), soil.get("d30"), soil.get("d60"))
    aashto = geolysis.create_aashto_classifier(*limits, fines).classify()
    uscs = geolysis.create_uscs_classifier(*limits, fines, soil["passing_no4"] - fines, *sizes).classify()
    return aashto.symbol_no_group_idx, int(aashto.group_index), uscs.symbol


def exact_answer(soil):
    return *reference.aashto(soil), reference.uscs(soil)[0]


def agreement(answers, exact):
    """The percentage that agree in each of the three. The halves of a dual symbol may come in either order."""

    def comparable(group, index, symbol):
        return group, index, sorted(str(symbol).split("-"))

    pairs = [(comparable(*one), comparable(*other)) for one, other in zip(answers, exact, strict=True)]
    return [100 * sum(one[part] == other[part] for one, other in pairs) / len(pairs) for part in range(3)]
