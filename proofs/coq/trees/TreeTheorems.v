(** * The theorems about trees of cliques *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import MoreStatements TreeTables Merge.
From Dks Require Import TreeTableFacts TreeRooting TreeRecurrenceProof MergeProof.

Theorem forest_decomposes : forest_decomposes_statement.
Proof. exact: forest_decomposition. Qed.

Theorem tree_decomposes : tree_decomposes_statement.
Proof. exact: tree_decomposition. Qed.

Theorem theorem2 : theorem2_statement.
Proof. by move=> G t k [dec _ F1]; apply: theorem2_value_optimal; rewrite ?F1. Qed.

Theorem corollary1 : corollary1_statement.
Proof. by move=> G t k P R kn; split; [apply: path_one_child | apply: theorem2]. Qed.

Theorem merge_optimal : merge_optimal_statement.
Proof. by move=> G ts k j dec; apply: merge_value_optimal. Qed.

Theorem merge_connected : merge_connected_statement.
Proof.
move=> G ts k j dec jk feasible.
have up S : feasible S -> reaches (connected_value k (map (@sizes G) ts) j) (E S).
  by case=> Sj cS; rewrite -Sj connected_value_reaches ?Sj.
case Ev: (connected_value _ _ _) up => [e|] up; last by move=> S /up.
split=> //; have [S [Sj cS eS]] := connected_value_attained dec Ev.
by exists S => //; apply/eqP; rewrite eqn_leq eS andbT; apply: up.
Qed.
