"""The rules that direct edges, given which triples are colliders."""
