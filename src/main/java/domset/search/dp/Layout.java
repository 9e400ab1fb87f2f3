package domset.search.dp;

/** A split and its tasks. */
record Layout(Cases cases, Tasks tasks) {}
