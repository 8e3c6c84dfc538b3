(** * The algorithms of Section 2, as functions that compute

    They see a star only through its sizes, and answer with a plan: how many
    vertices to take from where. Statements.v says which vertex sets follow a
    plan, and what is proved of those sets. [None] is "no solution", and in the
    table of Lemma 1 it is minus infinity. *)

From mathcomp Require Import all_ssreflect.

(** |C0|, and (a_i, b_i) for i = 1 .. m-1. *)
Record shape := Shape { centre : nat; exterior : seq (nat * nat) }.

(** Take [inside] vertices of C0, and [outside i] vertices of C_i \ C0. *)
Record plan := Plan { inside : nat; outside : nat -> nat }.

Definition sum {I} (l : seq I) (F : I -> nat) : nat := sumn (map F l).

Fixpoint choose2 n := if n is n'.+1 then n' + choose2 n' else 0.

Definition plus (x : option nat) (d : nat) := omap (addn d) x.

Definition larger (x y : option nat) :=
  match x, y with
  | Some u, Some v => Some (maxn u v)
  | None, _ => y
  | _, None => x
  end.

(** The sublists of l with at most r members. *)
Fixpoint subsets (r : nat) (l : seq nat) : seq (seq nat) :=
  if l is i :: l' then
    (if r is r'.+1 then map (cons i) (subsets r' l') else [::]) ++ subsets r l'
  else [:: [::]].

Section Algorithms.
Variable s : shape.

Definition exteriors : seq nat := iota 1 (size (exterior s)).
Definition a i := (nth (0, 0) (exterior s) i.-1).1.
Definition b i := (nth (0, 0) (exterior s) i.-1).2.
Definition width i := a i + b i.
Definition large : seq nat := [seq i <- exteriors | centre s <= width i].

(** The edges that q vertices of C_j \ C0 add to the intersection. *)
Definition gain j q := q * a j + choose2 q.

Definition value (p : plan) : nat :=
  choose2 (inside p) + sum exteriors (fun j => gain j (outside p j)).

Definition better (x y : option plan) :=
  match x, y with
  | Some p, Some p' => if value p < value p' then y else x
  | None, _ => y
  | _, None => x
  end.

Definition best (l : seq (option plan)) := foldr better None l.

(** [t i] vertices of each exterior clique, its intersection first, and then
    [more] other vertices of C0. *)
Definition select (t : nat -> nat) (more : nat) : plan :=
  Plan (sum exteriors (fun i => minn (t i) (a i)) + more) (fun i => t i - a i).

(** The same, with as many other vertices of C0 as it takes to reach k. *)
Definition fill (t : nat -> nat) (k : nat) : option plan :=
  let p := select t (k - sum exteriors t) in
  if inside p <= centre s then Some p else None.

(** ** The cases that assumptions (i) and (ii) set aside *)

Definition trivial_case (k : nat) : option plan :=
  if k <= centre s then Some (Plan k (fun=> 0))
  else if [seq j <- exteriors | k <= width j] is j :: _ then
    Some (select (fun i => if i == j then k else 0) 0)
  else if size (exterior s) != 1 then None
  else if width 1 <= centre s then Some (Plan (centre s) (fun=> k - centre s))
  else Some (Plan (k - b 1) (fun=> b 1)).

(** ** Lemma 1 *)

(** f(i-q, j-1) + q a_j + (q choose 2), for q = 0 .. min(i, b_j). *)
Definition options (previous : seq (option nat)) i j :=
  mkseq (fun q => plus (nth None previous (i - q)) (gain j q)) (minn i (b j)).+1.

(** f(0, j) .. f(k', j). *)
Fixpoint column (k' j : nat) : seq (option nat) :=
  if j is j'.+1 then
    let previous := column k' j' in
    mkseq (fun i => foldr larger None (options previous i j)) k'.+1
  else mkseq (fun i => if i == 0 then Some 0 else None) k'.+1.

Definition f (k i j : nat) : option nat := nth None (column (k - centre s) j) i.

(** The q of each clique on a way back from f(i, j) to f(0, 0). *)
Fixpoint trace (k i j : nat) : nat -> nat :=
  if j is j'.+1 then
    let q := index (f k i j) (options (column (k - centre s) j') i j) in
    let rest := trace k (i - q) j' in
    fun l => if l == j then q else rest l
  else fun=> 0.

Definition with_centre (k : nat) : option plan :=
  let k' := k - centre s in
  let j := size (exterior s) in
  if (centre s <= k) && f k k' j then Some (Plan (centre s) (trace k k' j))
  else None.

(** ** Lemma 2, repaired *)

Definition whole (R : seq nat) i := if i \in R then width i else 0.

Definition candidates (k : nat) (R : seq nat) : seq (option plan) :=
  if (sum R width < k) || nilp R then [:: fill (whole R) k]
  else [seq let kj := sum R width - width j in
            if kj <= k
            then Some (select (fun i => if i == j then k - kj else whole R i) 0)
            else None
       | j <- R].

Definition search (k : nat) : option plan :=
  best [seq best (candidates k R) | R <- subsets (k %/ centre s) large].

(** ** Lemma 3, repaired *)

(** How many vertices each clique gives when k are taken in the order l. *)
Fixpoint in_order (l : seq nat) (k i : nat) : nat :=
  if l is j :: l' then
    if i == j then minn k (width j) else in_order l' (k - width j) i
  else 0.

(** [sort] is stable, so cliques of one size stay in the order of their indices. *)
Definition greedy (k : nat) : option plan :=
  fill (in_order (sort (fun i j => width j <= width i) large) k) k.

(** ** Theorem 1, for epsilon = p/q. The test r < delta is r p < q - p. *)

Definition scheme (p q k : nat) : option plan :=
  if trivial_case k is Some answer then Some answer
  else better (with_centre k)
              (if k %/ centre s * p < q - p then search k else greedy k).

End Algorithms.
