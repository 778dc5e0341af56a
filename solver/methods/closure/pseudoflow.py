"""Hochbaum's pseudoflow (Operations Research 56, 2008), for the maximum closure over periods.

    maximise Σ weight · x  with  x[i] ≤ x[j] wherever node i needs node j

Node `t * blocks + b` means "block b is out by period t". It needs the blocks above b in period t
(less the arc's lag), and itself in period t + 1. Those arcs are worked out, never stored.

The nodes form a forest. A root holds its tree's whole weight, and the tree is *strong* if that is
not negative. Any other node holds the flow on the arc to its parent, and can always send more
that way. A label never exceeds a needed node's by more than one, never falls from a parent to its
child, and is zero at a weak root. When no strong tree can reach a weak one, the strong trees are
the best closure. The forest is kept, so new weights start from the last answer.
"""

from typing import NamedTuple

import numpy as np

from ..core.compiled import hot, step

NONE = -1
FIXED = np.iinfo(np.int32).max  # the label of a node that is decided, or not the search's to decide

NODE = np.dtype(
    [
        ("flow", np.int64),
        ("parent", np.int32),
        ("child", np.int32),
        ("next", np.int32),  # the next sibling, or the next strong root with this label
        ("previous", np.int32),
        ("visit", np.int32),  # the child to look at next
        ("arc", np.uint16),  # arcs before this one lead nowhere at the present label
        ("needs_parent", np.bool_),  # otherwise the parent needs this node
    ],
    align=True,
)


class Forest(NamedTuple):
    start: np.ndarray  # (blocks + 1,) int64
    reach: np.ndarray  # (arcs,) int32: the needed node, less the first node of this period
    node: np.ndarray  # (nodes,) NODE
    label: np.ndarray  # (nodes + blocks,) int32; the period after the last is FIXED
    label_count: np.ndarray  # (nodes + 2,) int32: how many nodes have each label
    top: np.ndarray  # (nodes + 2,) int32: the top of each label's stack of strong roots, plus 1


@step
def _attach(node: np.ndarray, child: int, parent: int) -> None:
    sibling = node[parent].child
    node[child].parent = parent
    node[child].next = sibling
    node[child].previous = NONE
    if sibling != NONE:
        node[sibling].previous = child
    node[parent].child = child


@step
def _detach(node: np.ndarray, child: int) -> None:
    parent, before, after = node[child].parent, node[child].previous, node[child].next
    if before == NONE:
        node[parent].child = after
    else:
        node[before].next = after
    if after != NONE:
        node[after].previous = before
    node[child].parent = NONE


@step
def _stack(forest: Forest, root: int) -> None:
    label = forest.label[root]
    forest.node[root].next = forest.top[label] - 1
    forest.top[label] = root + 1


@step
def _find_lower(forest: Forest, at: int, label: int) -> int:
    """A node that `at` needs and whose label is one lower, or NONE."""
    blocks = len(forest.start) - 1
    block = np.uint32(at) % np.uint32(blocks)
    begin, base = forest.start[block], at - np.int64(block)
    for arc in range(begin + forest.node[at].arc, forest.start[block + 1]):
        needed = base + forest.reach[np.uint64(arc)]
        if forest.label[np.uint64(needed)] == label - 1:
            forest.node[at].arc = min(arc - begin, 65535)
            return needed
    return at + blocks if forest.label[at + blocks] == label - 1 else NONE


@step
def _merge(node: np.ndarray, at: int, lower: int) -> None:
    """Make `at` its tree's root, and hang the tree from `lower`."""
    parent, flow, needs_parent = lower, np.int64(0), True
    while at != NONE:
        old_parent, old_flow, old_way = node[at].parent, node[at].flow, node[at].needs_parent
        if old_parent != NONE:
            _detach(node, at)
        _attach(node, at, parent)
        node[at].flow, node[at].needs_parent = flow, needs_parent
        parent, flow, needs_parent = at, old_flow, not old_way
        at = old_parent


@step
def _push_excess(forest: Forest, at: int, excess: int) -> int:
    """Send excess to the root, splitting where an arc runs dry. Gives the new roots' top label."""
    node = forest.node
    highest = 0
    while node[at].parent != NONE:
        parent = node[at].parent
        if node[at].needs_parent:
            node[at].flow += excess
        elif node[at].flow > excess:
            node[at].flow -= excess
        else:
            excess, node[at].flow = node[at].flow, excess - node[at].flow
            _detach(node, at)
            _stack(forest, at)
            highest = max(highest, forest.label[at])
        at = parent
    was_weak = node[at].flow < 0
    node[at].flow += excess
    if was_weak and node[at].flow >= 0:
        _stack(forest, at)
        highest = max(highest, forest.label[at])
    return highest


@step
def _process_root(forest: Forest, root: int) -> tuple[int, int]:
    """Merge a strong tree into a lower one, or raise the labels of its top.

    Gives the highest label that it stacked, and how many nodes it looked at.
    """
    node, label = forest.node, forest.label[root]
    at, fresh, looked = root, True, 0
    while True:
        if fresh:
            looked += 1
            lower = _find_lower(forest, at, label) if label > 0 else NONE
            if lower != NONE:
                excess = node[root].flow
                _merge(node, at, lower)
                return _push_excess(forest, root, excess), looked
            node[at].visit = node[at].child
        child = node[at].visit
        while child != NONE and forest.label[child] != label:
            child = node[child].next
        fresh = child != NONE
        if fresh:
            node[at].visit = node[child].next
            at = child
            continue
        forest.label[at] = label + 1
        forest.label_count[label] -= 1
        forest.label_count[label + 1] += 1
        node[at].arc = 0
        if at == root:
            _stack(forest, root)
            return label + 1, looked
        at = node[at].parent


@step
def _fix_tree(forest: Forest, root: int) -> int:
    """Put a tree in the closure for good. Gives the number of its nodes."""
    node, at, size = forest.node, root, 0
    while True:
        forest.label_count[forest.label[at]] -= 1
        forest.label[at] = FIXED
        size += 1
        if node[at].child != NONE:
            at = node[at].child
            continue
        while at != root and node[at].next == NONE:
            at = node[at].parent
        if at == root:
            return size
        at = node[at].next


@hot
def grow(forest: Forest, label: int, budget: int) -> int:
    """Process strong roots from the highest label down, until done or `budget` nodes are seen.

    Gives the label to go on from, or NONE when done.
    """
    while budget > 0:
        while forest.top[label] == 0:
            if label == 0:
                return NONE
            label -= 1
        root = forest.top[label] - 1
        forest.top[label] = forest.node[root].next + 1
        if label > 0 and forest.label_count[label - 1] == 0:  # no way down to a weak root is left
            budget -= _fix_tree(forest, root)
        else:
            stacked, looked = _process_root(forest, root)
            label, budget = max(label, stacked), budget - looked
    return label


@hot
def _list_downward(node: np.ndarray, order: np.ndarray) -> None:
    """Fill `order` with every node, each after its parent."""
    listed = 0
    for root in range(len(node)):
        if node[root].parent != NONE:
            continue
        order[listed] = root
        done, listed = listed, listed + 1
        while done < listed:
            child = node[order[done]].child
            while child != NONE:
                order[listed] = child
                listed += 1
                child = node[child].next
            done += 1


@hot
def reweigh(forest: Forest, weight: np.ndarray, free: np.ndarray, order: np.ndarray) -> None:
    """Give the forest new weights (used up here), cutting the arcs that cannot carry them."""
    node = forest.node
    _list_downward(node, order)
    for at in order[::-1]:
        parent, total = node[at].parent, weight[at]
        node[at].flow, node[at].arc = total, 0
        if parent == NONE:
            continue
        if free[at] and free[parent] and (total >= 0) == node[at].needs_parent:
            node[at].flow = abs(total)
            weight[parent] += total
        else:
            _detach(node, at)
    for at in order:
        parent = node[at].parent
        if not free[at]:
            forest.label[at] = FIXED
            continue
        forest.label[at] = node[at].flow >= 0 if parent == NONE else forest.label[parent]
        forest.label_count[forest.label[at]] += 1
        if parent == NONE and node[at].flow >= 0:
            _stack(forest, at)


@hot
def mark_strong(node: np.ndarray, order: np.ndarray, strong: np.ndarray) -> None:
    _list_downward(node, order)
    for at in order:
        parent = node[at].parent
        strong[at] = node[at].flow >= 0 if parent == NONE else strong[parent]
