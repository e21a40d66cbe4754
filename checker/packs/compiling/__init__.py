"""Turn a stack of rule folders into a pack. A check that finds its packs in the cache needs none of this."""
