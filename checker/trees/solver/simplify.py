"""Rewrite a graph as a smaller one with the same logic, in which more gates are modules.

Each rule is stated for an "or" gate. It holds for "and" too, since that is a negated "or" gate.
"""

from collections import defaultdict

from checker.trees.solver.graph import FALSE, Graph, Rewriting

_MAX_ROUNDS = 6


def simplified(graph: Graph) -> Graph:
    """Apply the rules until the graph no longer shrinks."""
    graph = _merged(graph)
    for _ in range(_MAX_ROUNDS):
        smaller = _merged(_factored(_merged(_grouped(graph))))
        if _size(smaller) >= _size(graph):
            break
        graph = smaller
    return graph


def _size(graph: Graph) -> int:
    return sum(len(node.inputs) for node in graph.gates.values())


def _used_once(graph: Graph) -> set[int]:
    """Return the "or" gates that have only one use, and so can be taken apart at no cost."""
    uses = graph.uses()
    return {n for n, node in graph.gates.items() if node.kind == "or" and uses[n] == 1}


def _merged(graph: Graph) -> Graph:
    """Replace a or (b or c) by a or b or c."""
    inner = _used_once(graph).intersection(
        literal for node in graph.gates.values() if node.kind == "or" for literal in node.inputs
    )

    def merge(rewriting: Rewriting, number: int, inputs: tuple[int, ...]) -> int:
        if number in inner:
            # Only its parent uses this gate, and that takes the inputs instead.
            return FALSE
        merged = []
        pending = list(inputs[::-1])
        while pending:
            literal = pending.pop()
            if literal in inner:
                pending += graph.gates[literal].inputs[::-1]
            else:
                merged.append(literal)
        return rewriting.any_of(merged)

    return graph.rewritten(merge) if inner else graph


def _grouped(graph: Graph) -> Graph:
    """Give inputs that always stand together, in several gates, a gate of their own."""
    parents = defaultdict(list)
    for number, node in graph.gates.items():
        if node.kind == "or":
            for literal in node.inputs:
                parents[literal].append(number)
    together = defaultdict(list)
    for literal, numbers in parents.items():
        if len(numbers) > 1:
            together[tuple(numbers)].append(literal)
    groups = {group[0]: group for group in together.values() if len(group) > 1}
    members = {literal for group in groups.values() for literal in group}

    def group(rewriting: Rewriting, _: int, inputs: tuple[int, ...]) -> int:
        return rewriting.any_of(
            (literal for literal in inputs if literal not in members),
            (rewriting.any_of(groups[literal]) for literal in inputs if literal in groups),
        )

    return graph.rewritten(group) if groups else graph


def _factored(graph: Graph) -> Graph:
    """Replace (a and b) or (a and c) by a and (b or c), and a or (a and b) by a."""
    used_once = _used_once(graph)

    def factor(rewriting: Rewriting, _: int, inputs: tuple[int, ...]) -> int:
        # The factors of each "and" gate among the inputs.
        products = {n: [-m for m in graph.gates[-n].inputs] for n in inputs if -n in used_once}
        if not products:
            return rewriting.any_of(inputs)
        siblings = set(inputs)
        taken = {n for n, factors in products.items() if not siblings.isdisjoint(factors)}
        sharing = defaultdict(list)
        for product, factors in products.items():
            for literal in factors:
                sharing[literal].append(product)
        added = []
        for candidates in sorted(sharing.values(), key=len, reverse=True):
            free = [product for product in candidates if product not in taken]
            if len(free) > 1:
                taken.update(free)
                added.append(_with_common_factors(rewriting, [products[n] for n in free]))
        return rewriting.any_of((n for n in inputs if n not in taken), added)

    return graph.rewritten(factor)


def _with_common_factors(rewriting: Rewriting, products: list[list[int]]) -> int:
    """Return the "or" of the products, with the factors that they all have taken out."""
    graph = rewriting.graph
    common = set(products[0]).intersection(*products[1:])
    rests = [graph.all_of(rewriting.new(n for n in p if n not in common)) for p in products]
    return graph.all_of([*rewriting.new(sorted(common)), graph.any_of(rests)])
