(** * The instances on which Coq and Go are compared

    tree_values.sh evaluates [report] and tree_test.go reads the result. *)

From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect.
From Dks Require Import TreeTables TreeRecurrence Merge.

(** The x-th pseudorandom successor of a seed, and a draw below a bound. *)
Definition next (seed : N) (x : nat) : N :=
  let y := N.add seed (N.of_nat x.+1) in
  N.land (N.shiftr (N.mul (N.mul y (N.add y 40503%num)) 2654435761%num) 13%num) 16777215%num.
Definition draw (seed : N) (x bound : nat) : nat :=
  N.to_nat (N.modulo (next seed x) (N.of_nat bound)).

(** A subtree. [width] bounds |F| and an inner |D|, [ends] the |D| of a leaf,
    and [degrees] the number of children at each depth. A leaf has a private
    vertex, so that its clique is maximal. *)
Fixpoint random_subtree (width ends : nat) (degrees : seq nat) (seed : N) : tree nat :=
  let ts := if degrees is m :: below then
              mkseq (fun h => random_subtree width ends below (next seed (3 + h)))
                    (maxn (draw seed 2 m.+1) (draw seed 20 m.+1))
            else [::] in
  Node (draw seed 0 width).+1 (if nilp ts then (draw seed 1 ends).+1 else draw seed 1 width.+1) ts.

(** The root is a leaf whose F is one vertex; one time in 16 it stands alone. *)
Definition random_tree (width ends : nat) (degrees : seq nat) (seed : N) : tree nat :=
  Node 1 (draw seed 0 ends.+1)
    (if draw seed 1 16 is 0 then [::] else [:: random_subtree width ends degrees (next seed 2)]).

Definition order (ts : seq (tree nat)) := sumn [seq Fof i + Dof i | i <- nodes ts].
Definition degree (ts : seq (tree nat)) := foldr maxn 0 [seq size (children i) | i <- nodes ts].

(** Paths, deep trees, bushy trees and stars: width, ends and degrees. Large
    ends on a thin tree make optima disconnected. *)
Definition families : seq (nat * nat * seq nat) :=
  [:: (2, 2, nseq 7 1); (4, 4, nseq 4 1); (1, 1, [:: 2; 2; 2]); (2, 2, [:: 2; 2; 1]);
      (2, 2, [:: 3; 1]); (3, 3, [:: 1; 2; 1]); (3, 3, [:: 3]); (1, 2, [:: 4; 1]);
      (2, 3, [:: 4]); (5, 5, [:: 2]); (1, 5, nseq 5 1); (1, 4, [:: 1; 2; 1; 1])].

(** An instance is k and a forest. Every eighth has two or three components.
    Section 3 is exponential in the degree, so there a high degree lowers k. *)
Definition random_instance (x : nat) : nat * seq (tree nat) :=
  let seed := next (next 1%num x) 0 in
  let: (width, ends, degrees) := nth (1, 1, [::]) families (draw seed 0 (size families)) in
  let components := if x %% 8 is 0 then 2 + draw seed 1 2 else 1 in
  let ts := mkseq (fun c => random_tree width ends degrees (next seed (4 + c))) components in
  let cap := if components is 1 then nth 6 [:: 16; 16; 12; 8] (degree ts) else 14 in
  let most := minn (order ts) cap in
  (if draw seed 2 3 is 0 then draw seed 3 most.+1 else most, ts).

(** Three trees that tell the right reading of Section 3 from a wrong one:
    no guard a <= j, a_h >= 1, and j_h >= 1. *)
Definition telling_instances : seq (nat * seq (tree nat)) :=
  let leaf F := Node F 1 [::] in
  [:: (4, [:: Node 1 0 [:: Node 1 0 [:: Node 1 0 [:: leaf 1]; leaf 1]]]);
      (8, [:: Node 1 2 [:: Node 1 0 [:: Node 1 0 [:: Node 1 3 [::]]]]]);
      (4, [:: Node 1 0 [:: Node 1 0 [:: Node 1 0 [:: leaf 1]; Node 1 0 [:: leaf 2]]]])].

Definition instances := telling_instances ++ mkseq random_instance 1400.

(** Five lists: k; |F_i|, |D_i| and the number of children of each clique; the
    merge's values; the connected values; on a tree, each f_i(j, a). *)
Definition report (x : nat * seq (tree nat)) : seq (seq score) :=
  let: (k, ts) := x in
  [:: [:: Some k];
      map Some (flatten [seq [:: Fof i; Dof i; size (children i)] | i <- nodes ts]);
      mkseq (merge_value k ts) k.+1;
      mkseq (connected_value k ts) k.+1;
      if ts is [:: _] then flatten [seq flatten (f_table k i) | i <- nodes ts] else [::]].
