(** * Rooted trees and tables

    What the two algorithms for trees of cliques compute with. *)

From mathcomp Require Import all_ssreflect.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

(** A clique i with its subtree: F_i, D_i and its children. Statements put
    vertex sets at F_i and D_i; the algorithms get only their sizes. *)
Inductive tree (A : Type) := Node (F D : A) (children : seq (tree A)).

Section Trees.
Variable A : Type.
Implicit Types (t : tree A) (ts : seq (tree A)).

Definition Fof t := let: Node F _ _ := t in F.
Definition Dof t := let: Node _ D _ := t in D.
Definition children t := let: Node _ _ ts := t in ts.

(** Every clique of a tree, or of a forest, children before parents. *)
Fixpoint subtrees t : seq (tree A) :=
  let: Node _ _ ts := t in rcons (flatten (map subtrees ts)) t.
Definition nodes ts := flatten (map subtrees ts).

End Trees.

(** A number of edges; [None] is minus infinity. *)
Definition score := option nat.

Definition plus_score (x y : score) : score :=
  if (x, y) is (Some m, Some n) then Some (m + n) else None.
Infix "+?" := plus_score (at level 50, left associativity).

Definition max_score (x y : score) : score :=
  match x, y with
  | Some m, Some n => Some (maxn m n)
  | Some _, None => x
  | None, _ => y
  end.

(** The largest [g x] for x in a list, and for 0 <= x <= n. *)
Definition max_over (A : Type) (xs : seq A) (g : A -> score) : score :=
  foldr (fun x => max_score (g x)) None xs.
Definition max_upto (n : nat) := max_over (iota 0 n.+1).

(** A table holds minus infinity outside its rows and columns. *)
Definition table := seq (seq score).
Definition entry (T : table) (i j : nat) : score := nth None (nth [::] T i) j.

(** The table of [g i j] for 0 <= i <= rows and 0 <= j <= columns i. *)
Definition tabulate rows (columns : nat -> nat) (g : nat -> nat -> score) : table :=
  mkseq (fun i => mkseq (g i) (columns i).+1) rows.+1.

(** The sum of the |Q_h| over a list of children. *)
Definition sumQ (ts : seq (tree nat)) : nat := sumn (map (@Fof _) ts).
