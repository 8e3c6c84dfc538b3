(** * Sums over lists, and n choose 2 *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms.

Set Implicit Arguments.
Unset Strict Implicit.

(** [lia] must see that a sum over [nat] and one over [nat] as an [eqType] agree. *)
Ltac sum_lia := try change (Equality.sort nat_eqType) with nat in *; lia.

Lemma choose2S n : choose2 n.+1 = n + choose2 n.
Proof. by []. Qed.

Lemma choose2D x y : choose2 (x + y) = choose2 x + choose2 y + x * y.
Proof. by elim: x => [|x IH]; rewrite ?addSn ?choose2S ?add0n /=; lia. Qed.

Lemma choose2_le x y : x <= y -> choose2 x <= choose2 y.
Proof. by move/subnKC <-; rewrite choose2D -addnA leq_addr. Qed.

Lemma choose2_bin n : choose2 n = 'C(n, 2).
Proof. by elim: n => //= n ->; rewrite binS bin1 addnC. Qed.

Section Sums.
Variable I : eqType.
Implicit Types (l : seq I) (F H : I -> nat).

Lemma sum_cons i l F : sum (i :: l) F = F i + sum l F.
Proof. by []. Qed.

Lemma sum_cat l l' F : sum (l ++ l') F = sum l F + sum l' F.
Proof. by rewrite /sum map_cat sumn_cat. Qed.

Lemma sum_eq l F H : {in l, F =1 H} -> sum l F = sum l H.
Proof. by rewrite /sum => /eq_in_map ->. Qed.

Lemma sum_le l F H : {in l, forall i, F i <= H i} -> sum l F <= sum l H.
Proof.
elim: l => // i l IH le; rewrite !sum_cons leq_add ?le ?mem_head // IH // => j jl.
by rewrite le // inE jl orbT.
Qed.

Lemma sumD l F H : sum l (fun i => F i + H i) = sum l F + sum l H.
Proof. by elim: l => // i l IH; rewrite !sum_cons IH addnACA. Qed.

Lemma sum_const l n : sum l (fun=> n) = size l * n.
Proof. by elim: l => // i l IH; rewrite sum_cons IH. Qed.

Lemma sum0 l F : {in l, forall i, F i = 0} -> sum l F = 0.
Proof. by move/sum_eq ->; rewrite sum_const muln0. Qed.

Lemma sum_perm l l' F : perm_eq l l' -> sum l F = sum l' F.
Proof. by move=> p; apply/perm_sumn/perm_map. Qed.

Lemma sum_rem i l F : i \in l -> sum l F = F i + sum (rem i l) F.
Proof. by move/perm_to_rem/sum_perm ->. Qed.

Lemma sum_term i l F : i \in l -> F i <= sum l F.
Proof. by move/sum_rem ->; apply: leq_addr. Qed.

Lemma sum_filter (P : pred I) l F :
  sum (filter P l) F = sum l (fun i => if P i then F i else 0).
Proof. by elim: l => //= i l IH; rewrite sum_cons -IH; case: (P i). Qed.

(** Two sums that differ in one term. *)
Lemma sum_but i l F H : uniq l -> i \in l ->
  (forall j, j \in l -> j != i -> F j = H j) -> sum l F + H i = sum l H + F i.
Proof.
move=> u il e; rewrite !(sum_rem _ il) (@sum_eq _ F H); first lia.
by move=> j; rewrite mem_rem_uniq // => /andP[? ?]; apply: e.
Qed.

Lemma sum_one i l F : uniq l -> i \in l ->
  (forall j, j \in l -> j != i -> F j = 0) -> sum l F = F i.
Proof. by move=> u il /(sum_but u il); rewrite sum_const muln0 addn0. Qed.

Lemma sum_within l' l F : uniq l' -> uniq l -> {subset l' <= l} ->
  (forall i, i \in l -> i \notin l' -> F i = 0) -> sum l F = sum l' F.
Proof.
move=> u' u sub zero; rewrite (@sum_perm l' (filter (mem l') l)).
  by rewrite sum_filter; apply: sum_eq => i il /=; case: ifPn => //; apply: zero.
apply: uniq_perm; rewrite ?filter_uniq // => i.
by rewrite mem_filter /= andb_idr //; apply: sub.
Qed.

Lemma sum_pos l F : 0 < sum l F -> exists2 i, i \in l & 0 < F i.
Proof.
move=> pos; apply/hasP; apply: contraTT pos => /hasPn zero.
by rewrite sum0 // => i /zero; case: (F i).
Qed.

Lemma sum_choose2 l F : sum l (fun i => choose2 (F i)) <= choose2 (sum l F).
Proof.
by elim: l => // i l IH; rewrite !sum_cons choose2D -addnA leq_add2l (leq_trans IH) ?leq_addr.
Qed.

End Sums.

Lemma sum_iotaS j F : sum (iota 1 j.+1) F = sum (iota 1 j) F + F j.+1.
Proof. by rewrite -[j.+1]addn1 iotaD sum_cat /= sum_cons addn0 add1n addn1. Qed.

(** The edges of n vertices packed into separate cliques of L. *)
Fixpoint blocks L n := if n is n'.+1 then n' %% L + blocks L n' else 0.

Lemma blocks_le L n : blocks L n <= choose2 n.
Proof. by elim: n => //= n IH; rewrite leq_add ?leq_mod. Qed.

Lemma blocks_small L n : n <= L -> blocks L n = choose2 n.
Proof. by elim: n => //= n IH lt; rewrite modn_small // IH // ltnW. Qed.

Lemma blocksD L n : blocks L (L + n) = choose2 L + blocks L n.
Proof.
elim: n => [|n IH]; first by rewrite !addn0 blocks_small.
by rewrite addnS /= IH modnDl addnCA.
Qed.

Lemma blocks_large L w n : 0 < L <= w -> blocks L (w + n) <= choose2 w + blocks L n.
Proof.
case/andP=> pos /subnK <-; elim: (w - L) => [|d IH]; first by rewrite blocksD.
rewrite !addSn /= -[X in _ <= X]addnA leq_add //.
by rewrite (leq_trans (ltnW (ltn_pmod _ pos))) ?leq_addl.
Qed.

Lemma blocks_ratio L n : n %/ L * choose2 L <= blocks L n.
Proof.
rewrite {2}(divn_eq n L); elim: (n %/ L) => // r IH.
by rewrite !mulSn -addnA blocksD leq_add2l.
Qed.
