"""Small rule files for the tests."""

from soilrules.rulebook.library import Rules
from soilrules.rulebook.yaml_text import RuleFile

HEAD = "format: 1\nid: {id}\ntitle: Mine\nrevision: 1\nsource: Ours\nkind: {kind}\n"


def table(body, id="mine", kind="table"):
    """`body` starts on line 7."""
    return HEAD.format(id=id, kind=kind) + body.removeprefix("\n")


def checklist(body, id="mine"):
    return table(body, id, "checklist")


def tree(body, id="mine"):
    return table(body, id, "tree")


def extending(parent, body, id="mine"):
    """`body` starts on line 4."""
    return f"format: 1\nid: {id}\nextends: {parent}\n" + body.removeprefix("\n")


def rule_files(*texts):
    return [RuleFile("mine.yaml" if not at else f"other{at}.yaml", text) for at, text in enumerate(texts)]


def rules_of(*texts):
    return Rules(rule_files(*texts))
