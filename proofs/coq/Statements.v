(** * The paper's definitions and numbered results

    This is the file to compare with the paper. Start with its two blocks headed "Results",
    and look up definitions as needed. MoreStatements.v states the rest.
    stars/StarTheorems.v and trees/TreeTheorems.v prove every result, for every graph and k.
    The algorithms are functions in the four files of models/ that are imported below.
    No result states a running time. Other changes from the paper are marked "Differs".

      A → B → C           if A and B, then C
      [/\ A, B & C]       A, B and C
      exists2 x, A & B    some x has A and B
      λ S, A              the property A of S
      #|S|, #|G|          the size of S; n
      ==, !=, &&, ||, ~~  =, ≠, and, or, not
      [:: x], x :: l      the list of x alone; x and then the list l
      count P l, all P l  how many in l have P; all have
      uniq l, map f l     l has no repeats; f of each in l
      Some v              the value v, as opposed to minus infinity

    Numbers are natural: a - b stops at 0. *)

From Coq Require Import Utf8_core.
From mathcomp Require Import all_ssreflect.
From Dks Require Import StarAlgorithms TreeTables TreeRecurrence Merge.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Module SetNotation.
Notation "∅" := set0.
Notation "x ∈ A" := (x \in A) (at level 70).
Notation "A ⊆ B" := (A \subset B) (at level 70).
Notation "A ∩ B" := (A :&: B) (at level 48, left associativity).
Notation "A ∪ B" := (A :|: B) (at level 52, left associativity).
Notation "A ∖ B" := (A :\: B) (at level 50, left associativity).
Notation "⋃ ( i ∈ l ) A" := (\bigcup_(i <- l) A) (at level 41, i name, l at level 50, A at level 41).
Notation "a ≤ b" := (a <= b) (at level 70).
End SetNotation.
Import SetNotation.

(** ** The problem *)

(** A finite simple graph. G also stands for its vertices. *)
Record graph := Graph {
  vertex :> finType;
  adj : rel vertex;
  adj_sym : ∀ x y, adj x y = adj y x;
  adj_irrefl : ∀ x, adj x x = false
}.
Arguments adj {g} x y.

Section Problem.
Variable G : graph.
Implicit Types S C D : {set G}.

(** The pairs {x, y} of adjacent vertices of S, and their number. *)
Definition edges S := [set [set x; y] | x in S, y in S & adj x y].
Definition E S := #|edges S|.

Definition optimum k S := #|S| = k ∧ ∀ S', #|S'| = k → E S' ≤ E S.
Definition clique C := ∀ x y, x ∈ C → y ∈ C → x != y → adj x y.
Definition maximal_clique C := clique C ∧ ∀ D, clique D → C ⊆ D → D = C.
Definition partly C S := (S ∩ C != ∅) && ~~ (C ⊆ S).  (* some of C, not all *)
End Problem.

(** ** Section 2 *)

(** The maximal cliques are C 0 .. C (m-1). C 0 meets each other one; no other two meet. *)
Record star := Star {
  star_graph :> graph;
  m : nat;
  C : nat → {set star_graph};
  star_cliques : ∀ D, maximal_clique D ↔ exists2 i, i < m & D = C i;
  star_meets : ∀ i, 0 < i < m → C i != C 0 ∧ C i ∩ C 0 != ∅;
  star_apart : ∀ i j, 0 < i < m → 0 < j < m → i != j → C i ∩ C j = ∅
}.

(** Fix any star and any k. *)
Section Stars.
Variables (G : star) (k : nat).
Notation C := (C G).
Notation m := (m G).
Implicit Types S Opt : {set G}.

Definition exterior_indices := iota 1 (m - 1).  (* the list 1 .. m-1 *)
Definition exterior_vertices := ⋃ (i ∈ exterior_indices) C i.

(** own 0 is C'0. For it and for an exterior clique, "partially in S" is partly (own i) S. *)
Definition own i := if i == 0 then C 0 ∖ exterior_vertices else C i ∖ C 0.
Definition participates i S := (C i ⊆ S) || partly (own i) S.

(** Assumption (i). It is written wherever it is needed; (ii) is never needed. *)
Definition exceeds_cliques := ∀ i, i < m → #|C i| < k.

Definition ratio := k %/ #|C 0|.  (* r, rounded down *)

(** R lists cliques, each once, with no vertex in common and no edge between them.
    S lies in them, and takes at most one partially. *)
Definition packed (H : graph) (R : seq {set H}) (S : {set H}) :=
  [/\ uniq R, ∀ A, A ∈ R → clique A,
      ∀ A B x y, A ∈ R → B ∈ R → x ∈ A → y ∈ B → (x == y) || adj x y → A = B,
      S ⊆ ⋃ (A ∈ R) A
    & count (λ A, partly A S) R ≤ 1].

(** "returns algorithm P": the algorithm gives k vertices with the property P.
    This encoding is not the paper's. An algorithm sees |C0| and each (a_i, b_i), and plans
    how many vertices to take inside C0 and outside it in each C_i. A set follows the plan if
    it has those numbers, and all a_i shared vertices of each C_i that it enters.
    Some set does, and all that do have k vertices, P, and the edges that the algorithm counts. *)
Definition shape_of :=
  Shape #|C 0| [seq (#|C i ∩ C 0|, #|C i ∖ C 0|) | i <- exterior_indices].
Definition follows p S :=
  #|S ∩ C 0| = inside p ∧
  ∀ i, 0 < i < m → #|S ∩ own i| = outside p i ∧ (0 < outside p i → C i ∩ C 0 ⊆ S).
Definition returns (answer : option plan) (P : {set G} → Prop) :=
  exists2 p, answer = Some p &
    (∃ S, follows p S) ∧ ∀ S, follows p S → [/\ #|S| = k, E S = value shape_of p & P S].

(** *** Results of Section 2

    exceeds_cliques is assumption (i). partly (C 0) Opt is Section 2.2's case. *)

(** In an optimum, at most one of C'0, C1 .. C(m-1) is partial. *)
Definition Proposition_1 := ∀ S i j, optimum k S → i < m → j < m →
  partly (own i) S → partly (own j) S → i = j.

(** A strictly largest C0 is whole in every optimum. *)
Definition Proposition_2i := ∀ S, exceeds_cliques → optimum k S →
  (∀ i, 0 < i < m → #|C i| < #|C 0|) → C 0 ⊆ S.

(** No clique smaller than C0 takes part in an optimum that has C0 partial. *)
Definition Proposition_2ii := ∀ S i, exceeds_cliques → optimum k S →
  partly (C 0) S → 0 < i < m → participates i S → #|C 0| ≤ #|C i|.

(** The recurrence gives the best set that contains C0. Differs: no optimum need contain C0. *)
Definition Lemma_1 := #|C 0| <= k <= #|G| →
  returns (with_centre shape_of k)
    (λ S, C 0 ⊆ S ∧ ∀ S', C 0 ⊆ S' → #|S'| = k → E S' ≤ E S).

(** At most √n exterior cliques are as large as C0. Differs: C0 need not be partial. *)
Definition Proposition_3 := (count (λ i, #|C 0| ≤ #|C i|) exterior_indices) ^ 2 ≤ #|G|.

(** In Section 2.2's case, the search gives an optimum.
    Differs: any r; and the search is repaired to fill up from C0. *)
Definition Lemma_2 := ∀ Opt, exceeds_cliques → optimum k Opt → partly (C 0) Opt →
  returns (search shape_of k) (optimum k).

(** Cliques of size L or more give no fewer edges than cliques of size L. *)
Definition Proposition_4 := ∀ (G1 G2 : graph) R1 R2 (S1 : {set G1}) (S2 : {set G2}) L,
  packed R1 S1 → (∀ A, A ∈ R1 → L ≤ #|A|) →
  packed R2 S2 → (∀ A, A ∈ R2 → #|A| = L) → #|S1| = #|S2| → E S2 ≤ E S1.

(** In Section 2.2's case with r ≥ δ, the greedy is within 1-ε. Differs: ε is a fraction p/q;
    and the greedy is repaired to take no clique smaller than C0, and then fill up from C0. *)
Definition Lemma_3 := ∀ Opt p q, exceeds_cliques → optimum k Opt → partly (C 0) Opt →
  0 < p < q → q - p ≤ ratio * p →                                (* δ ≤ r *)
  returns (greedy shape_of k) (λ S, (q - p) * E Opt ≤ q * E S).  (* (1-ε) E Opt ≤ E S *)

(** The scheme is within 1-ε on every star. Differs: ε is p/q; and it uses both repairs. *)
Definition Theorem_1 := ∀ Opt p q, optimum k Opt → 0 < p < q →
  returns (scheme shape_of p q k) (λ S, (q - p) * E Opt ≤ q * E S).
End Stars.

(** ** Section 3 *)

Section Trees.
Variable G : graph.
Implicit Types (S C : {set G}) (p : seq {set G}) (i t : tree {set G}) (ts : seq (tree {set G})).

(** The clique graph joins maximal cliques that meet; p is a list of its nodes. *)
Definition meets C C' := (C != C') && (C ∩ C' != ∅).
Definition all_maximal p := ∀ C, C ∈ p → maximal_clique C.

Definition forest_of_cliques :=  (* no cycle of three distinct nodes or more *)
  ∀ p, all_maximal p → uniq p → cycle meets p → size p ≤ 2.
Definition tree_of_cliques :=  (* and a path from any C to any C' *)
  [/\ 0 < #|G|, forest_of_cliques & ∀ C C', maximal_clique C → maximal_clique C' →
      ∃ p, [/\ all_maximal p, path meets C p & last C p = C']].
Definition path_of_cliques :=  (* and no C with three neighbours *)
  tree_of_cliques ∧ ∀ C p, all_maximal (C :: p) → uniq p → all (meets C) p → size p ≤ 2.

(** In a rooted tree, Cof i, Fof i and Dof i are C_i, F_i and D_i; Q_h is Fof h.
    nodes ts lists all cliques of the trees ts. *)
Definition Cof i := Fof i ∪ Dof i ∪ ⋃ (h ∈ children i) Fof h.

Definition decomposition ts :=
  [/\ ∀ v, \sum_(i <- nodes ts) ((v ∈ Fof i) + (v ∈ Dof i)) = 1,  (* F's and D's partition G *)
      ∀ C, maximal_clique C ↔ C ∈ map Cof (nodes ts),       (* the C_i are the maximal cliques *)
      uniq (map Cof (nodes ts)) &                           (* each once *)
      all (λ i, all (λ h, Fof h != ∅) (children i)) (nodes ts)].  (* no Q_h is empty *)

Definition rooted_at_leaf t :=  (* the root has at most one child, and one vertex as its F *)
  [/\ decomposition [:: t], size (children t) ≤ 1 & #|Fof t| = 1].

Fixpoint sizes t : tree nat :=  (* all that the recurrence sees: each |F_i| and |D_i| *)
  let: Node F D ts := t in Node #|F| #|D| (map sizes ts).

Definition optimal_score k (x : score) := exists2 S : {set G}, optimum k S & x = Some (E S).

(** *** Results of Section 3 *)

(** Every tree of cliques can be rooted at a leaf, so Theorem 2 covers them all. *)
Definition Rooting := tree_of_cliques → ∃ t, rooted_at_leaf t.

(** f_t(k), here theorem2_value, is the optimum from any leaf. Differs: any k ≤ n; and the
    recurrence's ranges are a ≤ j, a_h ≥ 0, j_h ≥ 0 and b ≤ |D_i| (docs/errata.md). *)
Definition Theorem_2 := ∀ t k, rooted_at_leaf t → k ≤ #|G| →
  optimal_score k (theorem2_value k (sizes t)).

(** The same on a path. Differs: "no clique has two children" stands in for the running time. *)
Definition Corollary_1 := ∀ t k, path_of_cliques → rooted_at_leaf t → k ≤ #|G| →
  all (λ i, size (children i) ≤ 1) (nodes [:: t]) ∧ optimal_score k (theorem2_value k (sizes t)).
End Trees.

(** ** Each result above holds for every G and k *)
Definition proposition1_statement := ∀ G k, Proposition_1 G k.
Definition proposition2i_statement := ∀ G k, Proposition_2i G k.
Definition proposition2ii_statement := ∀ G k, Proposition_2ii G k.
Definition lemma1_statement := ∀ G k, Lemma_1 G k.
Definition proposition3_statement := ∀ G, Proposition_3 G.
Definition lemma2_statement := ∀ G k, Lemma_2 G k.
Definition proposition4_statement := Proposition_4.
Definition lemma3_statement := ∀ G k, Lemma_3 G k.
Definition theorem1_statement := ∀ G k, Theorem_1 G k.
Definition tree_decomposes_statement := ∀ G, Rooting G.
Definition theorem2_statement := ∀ G, Theorem_2 G.
Definition corollary1_statement := ∀ G, Corollary_1 G.
