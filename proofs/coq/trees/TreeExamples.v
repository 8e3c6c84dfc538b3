(** * The definitions about trees of cliques can be met, and can fail *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import MoreStatements TreeTables TreeRecurrence Merge.
From Dks Require Import TreeEdges TreeSmallGraphs TreeTheorems.

(** A tree of five cliques that is neither a path nor a star. *)
Definition branching := listed 8
  [:: [:: 0; 1]; [:: 1; 2; 3]; [:: 2; 4]; [:: 3; 5; 6]; [:: 5; 6; 7]].

Example branching_is_tree : tree_of_cliques branching.
Proof. by apply: listed_tree; vm_compute. Qed.

Example branching_has_root : exists t : tree {set branching}, rooted_at_leaf t.
Proof. exact: tree_decomposes branching_is_tree. Qed.

(** A triangle, an edge and a lone vertex make a forest. *)
Example scattered_is_forest :
  forest_of_cliques (listed 6 [:: [:: 0; 1; 2]; [:: 3; 4]; [:: 5]]).
Proof. by apply: listed_forest; vm_compute. Qed.

(** The three edges of the claw all meet, so its clique graph is a triangle. *)
Example claw_is_no_forest :
  ~ forest_of_cliques (listed 4 [:: [:: 0; 1]; [:: 0; 2]; [:: 0; 3]]).
Proof.
set l := [:: _; _; _]; have ok : lists_maximal 4 l by vm_compute.
move/(_ _ (listed_all ok (allss l))).
rewrite (map_inj_in_uniq (listed_injective ok)) cycle_map.
by rewrite (eq_in_cycle (listed_meets ok)) ?allss // => /(_ isT isT).
Qed.

(** Two cliques of four vertices, joined through vertex 4. *)
Definition dumbbell_cliques := [:: [:: 5; 6; 7; 8]; [:: 4; 5]; [:: 3; 4]; [:: 0; 1; 2; 3]].
Definition dumbbell := listed 9 dumbbell_cliques.
Local Notation V := (vertices 9 dumbbell_cliques).

Example dumbbell_is_path : path_of_cliques dumbbell.
Proof. by apply: listed_path; [|apply: listed_tree|]; vm_compute. Qed.

Definition dumbbell_tree : tree {set dumbbell} :=
  Node (V [:: 0]) (V [:: 1; 2]) [::
  Node (V [:: 3]) (V [::]) [::
  Node (V [:: 4]) (V [::]) [::
  Node (V [:: 5]) (V [:: 6; 7; 8]) [::]]]].

Example dumbbell_rooted : rooted_at_leaf dumbbell_tree.
Proof.
have ok : lists_maximal 9 dumbbell_cliques by vm_compute.
have cliques : map (@Cof _) (nodes [:: dumbbell_tree]) = map V dumbbell_cliques.
  by rewrite /= /Cof /= !big_seq1 big_nil setU0 !verticesU.
split; [split; rewrite ?cliques | by [] | by rewrite card_vertices].
- case=> x Hx; rewrite /nodes /= !big_cons big_nil /= !in_set /=.
  by move: x Hx; do 9!(case; first reflexivity).
- exact: listed_maximal.
- by rewrite (map_inj_in_uniq (listed_injective ok)).
- by rewrite /= -!card_gt0 !card_vertices.
Qed.

Example dumbbell_sizes :
  sizes dumbbell_tree = Node 1 2 [:: Node 1 0 [:: Node 1 0 [:: Node 1 3 [::]]]].
Proof. by rewrite /= !card_vertices. Qed.

(** Its densest 8 vertices span 12 edges, by either algorithm. *)
Example dumbbell_by_corollary1 : optimal_score dumbbell 8 (Some 12).
Proof.
have [|_] := corollary1 _ _ 8 dumbbell_is_path dumbbell_rooted; first by rewrite card_ord.
by rewrite dumbbell_sizes; congr optimal_score; vm_compute.
Qed.

Example dumbbell_by_merge : optimal_score dumbbell 8 (Some 12).
Proof.
have [dec _ _] := dumbbell_rooted; have := merge_optimal _ _ 9 8 dec isT.
rewrite card_ord map_cons dumbbell_sizes => /(_ isT).
by congr optimal_score; vm_compute.
Qed.

(** Connected ones span at most 11. *)
Example dumbbell_connected (S : {set dumbbell}) : #|S| = 8 -> connected_set S -> E S <= 11.
Proof.
have [dec _ _] := dumbbell_rooted; have := merge_connected _ _ 8 8 dec isT.
rewrite map_cons dumbbell_sizes (_ : connected_value _ _ _ = Some 11); last by vm_compute.
by case=> _ H cS kS; apply: H.
Qed.
