package cases

import (
	"fmt"

	"github.com/dks/dks/proofs"
)

// errata lists the stored counterexample of each claim that the ledger refutes.
// Where claims share one, the first names it.
func errata() []Trap {
	var traps []Trap
	seen := map[string]bool{}
	for _, claim := range proofs.Ledger() {
		in := claim.Counterexample
		if in == nil || seen[in.String()] {
			continue
		}
		seen[in.String()] = true
		bug := fmt.Sprintf("The solver relies on the refuted claim %s (%s): %s.", claim.ID, claim.Place, claim.Conclusion)
		traps = append(traps, Trap{"erratum-" + claim.ID, bug, in.Graph, []int{in.K}})
	}
	return traps
}
