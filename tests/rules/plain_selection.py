"""What a selection must say of one condition, worked a test at a time."""

from rules.conditions import passes


def lacks(condition, facts):
    """The absent facts that could yet make a condition hold."""
    absent = set()
    for branch in condition:
        failed = [test for test in branch if not passes(test, facts)]
        if all(name != "given" and fact not in facts for name, fact, _ in failed):
            absent.update(fact for _, fact, _ in failed)
    return frozenset(absent)


def pivots(condition, facts):
    """The facts whose value, if changed or supplied, could change whether a condition holds."""
    found = set()
    for branch in condition:
        wrong = {test[1] for test in branch if test[1] in facts and not passes(test, facts)}
        if len(wrong) <= 1:
            found.update(wrong or (test[1] for test in branch))
    return frozenset(found)
