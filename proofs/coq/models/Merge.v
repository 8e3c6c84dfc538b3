(** * The merge recurrence

    The counterpart of exact/merge.go. [entry T s x] is the most edges with s
    vertices in the marked part of the current clique and x elsewhere, for
    s + x <= k. *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import TreeTables.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Merge.
Variables (connected : bool) (k : nat).

(** A table for at most [marked] marked vertices. *)
Definition triangle (marked : nat) := tabulate (minn marked k) (fun s => k - s).
Definition marked (T : table) : nat := (size T).-1.

Definition unit_table : table := [:: [:: Some 0]].

(** Two disjoint parts whose marked vertices are all adjacent. *)
Definition join (T U : table) : table :=
  triangle (marked T + marked U) (fun s x =>
    max_upto (minn s (marked U)) (fun a => max_upto x (fun y =>
      entry T (s - a) (x - y) +? entry U a y +? Some ((s - a) * a)))).

(** Adds a vertices of F_i and b of D_i to the joined children T, and moves
    the marks to F_i. D_i is used only once F_i and all the Q_h are full. *)
Definition close (F D Q : nat) (T : table) : table :=
  triangle F (fun a x =>
    max_upto (minn x Q) (fun s =>
      max_upto (if (a == F) && (s == Q) then minn D (x - s) else 0) (fun b =>
        entry T s (x - s - b) +? Some ('C(a + b, 2) + (a + b) * s)))).

(** A connected set enters a child's subtree only through its F. *)
Definition attach (T : table) : table :=
  if connected then
    triangle (marked T) (fun a x => if (a == 0) && (0 < x) then None else entry T a x)
  else T.

Fixpoint closed_table (i : tree nat) : table :=
  let: Node F D ts := i in
  close F D (sumQ ts) (foldl join unit_table [seq attach (closed_table h) | h <- ts]).

(** Forgets the marks. *)
Definition flat (T : table) : table :=
  tabulate 0 (fun=> k) (fun _ x => max_upto x (fun a => entry T a (x - a))).

End Merge.

(** The value for each size j <= k, from tables cut at k. *)
Definition merge_value (k : nat) (ts : seq (tree nat)) : nat -> score :=
  entry (foldl (join k) unit_table [seq flat k (closed_table false k t) | t <- ts]) 0.

(** The same among connected sets. Each has a topmost clique. *)
Definition connected_value (k : nat) (ts : seq (tree nat)) : nat -> score :=
  let flats := [seq flat k (closed_table true k i) | i <- nodes ts] in
  fun j => max_over flats (fun T => entry T 0 j).
