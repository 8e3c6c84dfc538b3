(** * The recurrence of Section 3

    The counterpart of exact/theorem2.go. It reads the paper with a <= j,
    a_h >= 0, j_h >= 0, b <= |D_i|, and each product a_h * a_h' counted once. *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import TreeTables.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

(** Every list of one pair (j_h, a_h) for each child, with a_h <= |Q_h| and
    the j_h adding up to j. *)
Fixpoint splits (Q : seq nat) (j : nat) : seq (seq (nat * nat)) :=
  if Q is q :: Q' then
    flatten [seq [seq (jh, ah) :: c | c <- splits Q' (j - jh), ah <- iota 0 q.+1]
            | jh <- iota 0 j.+1]
  else if j == 0 then [:: [::]] else [::].

(** The sum of f_h(j_h, a_h) over the children. *)
Fixpoint sum_f (fs : seq table) (c : seq (nat * nat)) : score :=
  if (fs, c) is (f :: fs', (jh, ah) :: c') then entry f jh ah +? sum_f fs' c'
  else Some 0.

Definition sum_a (c : seq (nat * nat)) : nat := sumn (unzip2 c).

(** The sum of a_h * a_h' over the unordered pairs of children. *)
Fixpoint sum_pairs (c : seq (nat * nat)) : nat :=
  if c is (_, ah) :: c' then ah * sum_a c' + sum_pairs c' else 0.

(** The most edges with j vertices in the children's subtrees and m in F_i and
    D_i together. *)
Definition best_split (Q : seq nat) (fs : seq table) (m j : nat) : score :=
  max_over (splits Q j) (fun c =>
    sum_f fs c +? Some ('C(m, 2) + m * sum_a c + sum_pairs c)).

Definition leaf_rule (D j a : nat) : score :=
  if a == 0 then Some 0
  else if j <= D + a then Some 'C(j, 2)
  else None.

Definition inner_rule (D : nat) (Q : seq nat) (fs : seq table) (j a : nat) : score :=
  if a == 0 then best_split Q fs 0 j
  else if j <= sumn Q + D + a then Some 'C(j, 2)
  else max_upto (minn D (j - a)) (fun b => best_split Q fs (a + b) (j - a - b)).

(** [entry (f_table k i) j a] is f_i(j, a), for j <= k and a <= |F_i|. *)
Fixpoint f_table (k : nat) (i : tree nat) : table :=
  let: Node F D ts := i in
  let fs := map (f_table k) ts in
  tabulate k (fun=> F) (fun j a =>
    if j < a then None
    else if nilp ts then leaf_rule D j a
    else inner_rule D (map (@Fof _) ts) fs j a).

(** f_t(k), for the root t. *)
Definition theorem2_value (k : nat) (t : tree nat) : score :=
  max_upto (Fof t) (entry (f_table k t) k).
