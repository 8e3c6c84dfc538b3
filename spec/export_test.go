package spec

// CountBranches returns how many branches the enumerators know, up to some weight.
func CountBranches(weight int) int { return len(branches(weight, weight)) }
