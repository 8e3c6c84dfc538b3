(** * Lemma 1: the recurrence gives the best solution that contains C0 *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges StarPlans StarBridge.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma largest_ge l v : Some v \in l -> exists2 w, foldr larger None l = Some w & v <= w.
Proof.
elim: l => // x l IH; rewrite inE /= => /predU1P[<-|/IH[w -> le]].
  by case: (foldr _ _ _) => [w|]; [exists (maxn v w); rewrite ?leq_maxl | exists v].
by case: x => [u|]; [exists (maxn u w); rewrite // leq_max le orbT | exists w].
Qed.

Lemma largest_in l v : foldr larger None l = Some v -> Some v \in l.
Proof.
elim: l v => //= -[u|] l IH v; rewrite inE /=; last exact: IH.
case: (foldr _ _ _) IH => [w|] IH [<-]; rewrite ?eqxx //.
by case: leqP => _; rewrite ?eqxx // IH ?orbT.
Qed.

Section Table.
Variables (s : shape) (k : nat).
Local Notation k' := (k - centre s).
Local Notation terms i j := (options s (column s k' j) i j.+1).

Lemma f0 i : i <= k' -> f s k i 0 = if i == 0 then Some 0 else None.
Proof. by move=> le; rewrite /f nth_mkseq. Qed.

Lemma fS i j : i <= k' -> f s k i j.+1 = foldr larger None (terms i j).
Proof. by move=> le; rewrite /f [column _ _ _.+1]/column nth_mkseq. Qed.

Lemma nth_terms i j q : q <= minn i (b s j.+1) ->
  nth None (terms i j) q = plus (f s k (i - q) j) (gain s j.+1 q).
Proof. by move=> le; rewrite nth_mkseq. Qed.

Lemma f_bounds (q : nat -> nat) j : (forall l, 0 < l <= j -> q l <= b s l) ->
  sum (iota 1 j) q <= k' ->
  exists2 v, f s k (sum (iota 1 j) q) j = Some v & sum (iota 1 j) (fun l => gain s l (q l)) <= v.
Proof.
elim: j => [|j IH] qb; first by exists 0; rewrite ?f0.
rewrite !sum_iotaS => le; have [||v fv lev] := IH.
- by move=> l lj; apply: qb; lia.
- exact: leq_trans (leq_addr _ _) le.
rewrite fS //; set i := _ + q j.+1; have qi : q j.+1 <= minn i (b s j.+1).
  by rewrite leq_min leq_addl qb /=.
have [|w -> lew] := @largest_ge (terms i j) (gain s j.+1 (q j.+1) + v).
  by apply/(nthP None); exists (q j.+1); rewrite ?size_mkseq // nth_terms // addnK fv.
by exists w => //; apply: leq_trans lew; rewrite addnC leq_add2l.
Qed.

Lemma traceS i j : trace s k i j.+1 =
  let q := index (f s k i j.+1) (terms i j) in
  fun l => if l == j.+1 then q else trace s k (i - q) j l.
Proof. by []. Qed.

Lemma f_traced j i v : i <= k' -> f s k i j = Some v ->
  [/\ forall l, trace s k i j l <= b s l, sum (iota 1 j) (trace s k i j) = i
    & sum (iota 1 j) (fun l => gain s l (trace s k i j l)) = v].
Proof.
elim: j i v => [|j IH] i v le; first by rewrite f0 //; case: eqP => // -> [<-].
move=> fv; rewrite traceS fv; move: fv; rewrite fS // => /largest_in found.
move: (found) (nth_index None found); rewrite -index_mem size_mkseq ltnS.
move: (index _ _) => q lt; rewrite nth_terms //; move: lt; rewrite leq_min => /andP[qi qb].
case fw: (f s k (i - q) j) => [w|] // [<-].
have [bound count edges] := IH _ _ (leq_trans (leq_subr _ _) le) fw.
have old l : l \in iota 1 j -> (l == j.+1) = false by rewrite mem_iota; lia.
cbv zeta; rewrite !sum_iotaS eqxx; split=> [l||]; first by case: eqP => [->|].
  by rewrite (@sum_eq _ _ _ (trace s k (i - q) j)) ?count ?subnK // => l /old ->.
by rewrite addnC -edges; congr (_ + _); apply: sum_eq => l /old ->.
Qed.

End Table.

Section Graph.
Variable G : star.
Implicit Type S : {set G}.
Local Notation s := (shape_of G).

Lemma count_with_centre S j : j < m G -> C G 0 \subset S ->
  #|S :&: upto G j| = centre s + sum (iota 1 j) (fun l => #|S :&: own G l|) /\
  E (S :&: upto G j) = E (C G 0) + sum (iota 1 j) (fun l => gain s l #|S :&: own G l|).
Proof.
move=> jm sub; have [-> ->] := count_upto S jm; rewrite (setIidPr sub) E_centre.
split=> //; congr (_ + _); apply: sum_eq => l; rewrite mem_iota => lj.
by rewrite (setIidPr (subset_trans (subsetIr _ _) sub)) /gain aE //; lia.
Qed.

Lemma table_bounds k i j S : i <= k - centre s -> j < m G ->
  C G 0 \subset S -> S \subset upto G j -> #|S| = centre s + i ->
  exists2 v, f s k i j = Some v & E S <= E (C G 0) + v.
Proof.
move=> le jm sub /setIidPl within; have [] := count_with_centre jm sub.
rewrite within => -> -> /addnI e; rewrite -e in le *.
have [l lj|v -> lev] := f_bounds _ le; last by exists v; rewrite ?leq_add2l.
by rewrite bE ?subset_leq_card ?subsetIr //; lia.
Qed.

Lemma centre_feasible (q : nat -> nat) :
  (forall l, q l <= b s l) -> feasible s (Plan (centre s) q).
Proof.
move=> qb; apply/feasibleP; split=> //; apply: leq_trans (shape_valid G).2.
by apply: sum_le => l _; case: ifP.
Qed.

Lemma follows_centre p S : follows p S -> inside p = centre s -> C G 0 \subset S.
Proof. by case=> <- _ e; rewrite full e. Qed.

Lemma with_centre_best k : centre s <= k <= #|G| ->
  exists p, [/\ with_centre s k = Some p, sound s k p, inside p = centre s
              & forall S, C G 0 \subset S -> #|S| = k -> E S <= value s p].
Proof.
move=> range; have /andP[ck _] := range; pose j := size (exterior s).
have bounds S : C G 0 \subset S -> #|S| = k ->
    exists2 v, f s k (k - centre s) j = Some v & E S <= E (C G 0) + v.
  move=> sub Sk; apply: table_bounds; rewrite ?size_exterior ?upto_all ?subsetT //.
  by rewrite subnKC.
have [|S0 [sub _ /(bounds _ sub)[v fv _]]] := @between G (C G 0) setT k (subsetT _).
  by rewrite cardsT.
have [bound count edges] := f_traced (leqnn _) fv.
exists (Plan (centre s) (trace s k (k - centre s) j)); split=> //.
- by rewrite /with_centre ck fv.
- by rewrite /sound centre_feasible // /total [sum _ _]count subnKC /=.
move=> S /bounds H /H[w]; rewrite fv => -[<-].
by rewrite /value [sum _ _]edges E_centre.
Qed.

End Graph.

Lemma lemma1_table_holds : lemma1_table_statement.
Proof.
move=> G k i j le jm fits; case fv: (f _ _ _ _) => [v|]; last first.
  by move=> S [sub within /(table_bounds le jm sub within)[v]]; rewrite fv.
split; last first.
  by move=> S [sub within /(table_bounds le jm sub within)[w]]; rewrite fv => -[<-].
have [/centre_feasible/feasible_followed[S fS] count edges] := f_traced (s := shape_of G) le fv.
have sub := follows_centre fS erefl; have [Sk ES] := count_with_centre jm sub.
have share l : l \in iota 1 j -> #|S :&: own G l| = trace (shape_of G) k i j l.
  by rewrite mem_iota => lj; apply: (fS.2 l _).1; lia.
exists (S :&: upto G j); last first.
  by rewrite ES -edges; congr (_ + _); apply: sum_eq => l /share ->.
split; rewrite ?subsetIr // ?Sk ?(sum_eq share) ?count // subsetI sub.
by apply/subsetP => x x0; apply/uptoP; exists 0.
Qed.

Lemma lemma1_holds : lemma1_statement.
Proof.
move=> G k /with_centre_best[p [e ok whole top]]; apply: returns_plan e ok _ => S fS _ ->.
by split=> //; apply: follows_centre fS whole.
Qed.
