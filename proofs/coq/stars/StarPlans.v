(** * Plans that some vertex set can follow *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms StarSums.

Set Implicit Arguments.
Unset Strict Implicit.

Section Plans.
Variable s : shape.
Implicit Types (p : plan) (t : nat -> nat).
Local Notation ext := (exteriors s).

Definition valid : Prop :=
  (forall i, i \in ext -> (0 < a s i) && (0 < b s i)) /\ sum ext (a s) <= centre s.

(** The vertices of C0 that the plan needs in its intersections. *)
Definition needed p := sum ext (fun i => if 0 < outside p i then a s i else 0).

Definition feasible p :=
  [&& needed p <= inside p, inside p <= centre s & all (fun i => outside p i <= b s i) ext].

Definition total p := inside p + sum ext (outside p).

Definition sound k p := feasible p && (total p == k).

Lemma feasibleP p :
  reflect [/\ needed p <= inside p, inside p <= centre s
            & forall i, i \in ext -> outside p i <= b s i] (feasible p).
Proof. by apply: (iffP and3P) => -[? ? /allP]. Qed.

Lemma ext_uniq : uniq ext.
Proof. exact: iota_uniq. Qed.

Lemma in_large i : (i \in large s) = (centre s <= width s i) && (i \in ext).
Proof. exact: mem_filter. Qed.

Lemma large_uniq : uniq (large s).
Proof. exact/filter_uniq/ext_uniq. Qed.

Lemma value_eq p p' :
  inside p = inside p' -> {in ext, outside p =1 outside p'} -> value s p = value s p'.
Proof. by rewrite /value => -> e; congr (_ + _); apply: sum_eq => i /e ->. Qed.

Lemma gainE i q : gain s i q + choose2 (a s i) = choose2 (a s i + q).
Proof. by rewrite /gain choose2D; lia. Qed.

Lemma gain_le i q q' : q <= q' -> gain s i q <= gain s i q'.
Proof. by move=> le; rewrite leq_add ?leq_mul ?choose2_le. Qed.

(** ** Changing one clique's share *)

Definition change p x i q := Plan x (fun j => if j == i then q else outside p j).

Lemma change_sum p i q (F : nat -> nat -> nat) : i \in ext ->
  sum ext (fun j => F j (if j == i then q else outside p j)) + F i (outside p i) =
  sum ext (fun j => F j (outside p j)) + F i q.
Proof.
move=> ie; rewrite (@sum_but _ i _ _ (fun j => F j (outside p j))) ?eqxx ?ext_uniq //.
by move=> j _ /negPf ->.
Qed.

Lemma change_value p x i q : i \in ext ->
  value s (change p x i q) + choose2 (inside p) + gain s i (outside p i) =
  value s p + choose2 x + gain s i q.
Proof. by move/(change_sum p q (gain s)); rewrite /value /=; lia. Qed.

Lemma change_sound k p x i q : sound k p -> i \in ext -> 0 < outside p i ->
  needed p <= x <= centre s -> q <= b s i -> x + q = inside p + outside p i ->
  sound k (change p x i q).
Proof.
case/andP=> /feasibleP[_ _ le] /eqP <- ie pos /andP[lo hi] qb e; apply/andP; split.
  apply/feasibleP; split=> //= [|j /le]; last by case: eqP => // ->.
  apply: leq_trans lo; apply: sum_le => j _ /=.
  by case: eqP => // ->; rewrite pos; case: ifP.
have := change_sum p q (fun _ n => n) ie; rewrite /total /=.
by rewrite -/(outside p); move: (sum _ _) (sum _ _) => u v; lia.
Qed.

(** ** Taking cliques intersection first *)

Lemma select_total t more : total (select s t more) = sum ext t + more.
Proof.
rewrite /total /= addnAC -sumD; congr (_ + _); apply: sum_eq => i _; lia.
Qed.

Lemma select_feasible t more : {in ext, forall i, t i <= width s i} ->
  inside (select s t more) <= centre s -> feasible (select s t more).
Proof.
move=> le hi; apply/feasibleP; split=> //= [|i /le]; last by rewrite leq_subLR.
apply: leq_trans (leq_addr _ _); apply: sum_le => i _ /=; case: ifP; lia.
Qed.

Lemma select_sound t : valid -> {in ext, forall i, t i <= width s i} ->
  sound (sum ext t) (select s t 0).
Proof.
move=> [_ fit] le; rewrite /sound select_total addn0 eqxx select_feasible //= addn0.
by apply: leq_trans fit; apply: sum_le => i _; apply: geq_minr.
Qed.

Lemma select_value t more :
  sum ext (fun i => choose2 (t i)) + choose2 more <= value s (select s t more).
Proof.
rewrite (@sum_eq _ _ _ (fun i => choose2 (minn (t i) (a s i)) + gain s i (t i - a s i))).
  rewrite sumD addnAC leq_add2r /= choose2D; apply: leq_trans (leq_addr _ _).
  by rewrite leq_add2r sum_choose2.
move=> i _; case: leqP => [/eqP -> |/ltnW le]; first by rewrite /gain !addn0.
by rewrite addnC gainE subnKC.
Qed.

Lemma fill_sound t k p : {in ext, forall i, t i <= width s i} -> sum ext t <= k ->
  fill s t k = Some p -> sound k p.
Proof.
rewrite /fill => le tk; case: ifP => // hi [<-].
by rewrite /sound select_feasible // select_total subnKC /=.
Qed.

(** ** The best of several answers *)

Definition sound_if_any k (x : option plan) := if x is Some p then sound k p else true.
Definition reaches v (x : option plan) := if x is Some p then v <= value s p else false.

Lemma better_sound k x y :
  sound_if_any k x -> sound_if_any k y -> sound_if_any k (better s x y).
Proof. by case: x y => [p|] [p'|] //=; case: ifP. Qed.

Lemma better_reaches v x y : reaches v (better s x y) = reaches v x || reaches v y.
Proof. by case: x y => [p|] [p'|] //=; rewrite ?orbF //; case: ifP => /=; lia. Qed.

Lemma best_sound k l : all (sound_if_any k) l -> sound_if_any k (best s l).
Proof. by elim: l => //= x l IH /andP[ok /IH]; apply: better_sound. Qed.

Lemma best_reaches v l : reaches v (best s l) = has (reaches v) l.
Proof. by elim: l => //= x l <-; apply: better_reaches. Qed.

Lemma reaches_le v w x : v <= w -> reaches w x -> reaches v x.
Proof. by case: x => //= p; apply: leq_trans. Qed.

End Plans.
