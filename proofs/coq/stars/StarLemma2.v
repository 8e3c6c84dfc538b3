(** * Lemma 2: the repaired search finds an optimum that lacks part of C0 *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges StarPlans.
From Dks Require Import StarBridge StarStructure.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma subsets_subseq r l R : R \in subsets r l -> subseq R l.
Proof.
elim: l r R => [|i l IH] r R; first by rewrite inE => /eqP ->.
rewrite [subsets _ _]/= mem_cat => /orP[|/IH sub]; last exact: subseq_trans sub (subseq_cons _ _).
by case: r => // r /mapP[R' /IH sub ->] /=; rewrite eqxx.
Qed.

Lemma subsets_filter (P : pred nat) r l : count P l <= r -> filter P l \in subsets r l.
Proof.
elim: l r => //= i l IH r; rewrite mem_cat; case: (P i) => le; last by rewrite IH ?orbT.
by case: r le => // r /IH found; rewrite map_f.
Qed.

Section Search.
Variables (s : shape) (k : nat).
Local Notation ext := (exteriors s).

Lemma whole_le R i : whole s R i <= width s i.
Proof. by rewrite /whole; case: ifP. Qed.

Lemma sum_whole R : subseq R ext -> sum ext (whole s R) = sum R (width s).
Proof.
move=> sub; rewrite (sum_within (subseq_uniq sub (ext_uniq s)) (ext_uniq s) (mem_subseq sub)).
  by apply: sum_eq => i; rewrite /whole => ->.
by move=> i _; rewrite /whole => /negPf ->.
Qed.

Lemma candidates_sound R : valid s -> subseq R ext -> all (sound_if_any s k) (candidates s k R).
Proof.
move=> ok sub; rewrite /candidates; case: ifPn => [short|].
  rewrite /= andbT; case e: (fill _ _ _) => [p|] //; apply: fill_sound e.
    by move=> i _; apply: whole_le.
  by rewrite sum_whole //; case/orP: short => [/ltnW|/nilP ->].
case/norP=> long _; rewrite all_map; apply/allP => j jR /=; case: ifP => //= kj.
set t := fun i => _; have wj := sum_term (width s) jR.
have {1}-> : k = sum ext t.
  have := @sum_but _ j ext t (whole s R) (ext_uniq s) (mem_subseq sub jR).
  rewrite sum_whole // {3}/t eqxx {2}/whole jR => H.
  have /H : forall i, i \in ext -> i != j -> t i = whole s R i by rewrite /t => i _ /negPf ->.
  by clear H; sum_lia.
by apply: select_sound => // i _; rewrite /t; case: eqP => [->|_]; [sum_lia | apply: whole_le].
Qed.

Lemma search_sound : valid s -> sound_if_any s k (search s k).
Proof.
move=> ok; apply: best_sound; rewrite all_map; apply/allP => R /subsets_subseq sub.
exact/best_sound/candidates_sound/(subseq_trans sub)/filter_subseq.
Qed.

Variable p : plan.
Hypothesis general : general_plan s k p.

Let R := [seq i <- ext | 0 < outside p i].
Let share i := if 0 < outside p i then a s i + outside p i else 0.

Lemma sum_share : sum ext share = needed s p + sum ext (outside p).
Proof. by rewrite -sumD; apply: sum_eq => i _; rewrite /share; case: (outside p i). Qed.

Lemma select_same t more : {in ext, t =1 share} -> needed s p + more = inside p ->
  inside (select s t more) = inside p /\ value s (select s t more) = value s p.
Proof.
move=> e x; have same : inside (select s t more) = inside p.
  by rewrite -x; congr (_ + _); apply: sum_eq => i /e ->; rewrite /share; case: ifP; lia.
by split=> //; apply: value_eq => // i /e /= ->; rewrite /share; case: ifP; lia.
Qed.

Lemma whole_share i : i \in ext -> (0 < outside p i -> outside p i = b s i) ->
  whole s R i = share i.
Proof. by rewrite /whole /share mem_filter => -> /=; case: posnP => // _ ->. Qed.

(** All of R whole but perhaps j, and nothing else of C0. *)
Lemma found_partial j : j \in R -> inside p = needed s p ->
  (forall i, i \in ext -> i != j -> 0 < outside p i -> outside p i = b s i) ->
  has (reaches s (value s p)) (candidates s k R).
Proof.
move=> jR tight others; have := jR; rewrite mem_filter => /andP[pos je].
have /andP[/feasibleP[_ _ /(_ j je) qb] /eqP] := general_sound general.
rewrite /total tight -sum_share => sumk.
have rest i : i \in ext -> i != j -> whole s R i = share i.
  by move=> ie ij; apply: whole_share => //; apply: others.
have := sum_but (ext_uniq s) je rest; rewrite sum_whole ?filter_subseq // sumk /whole jR => e.
have wj := sum_term (width s) jR; have sj : share j <= width s j by rewrite /share pos leq_add2l.
rewrite /candidates ifF; last by case: R jR e wj => // i l _; rewrite orbF; sum_lia.
rewrite has_map; apply/hasP; exists j => //=; rewrite ifT /=; last sum_lia.
rewrite (select_same _ _).2 ?addn0 // => i ie.
by case: eqVneq => [->|]; [sum_lia | apply: rest].
Qed.

Lemma found : has (reaches s (value s p)) (candidates s k R).
Proof.
have /andP[/feasibleP[lo hi qb] /eqP sumk] := general_sound general.
have [/hasP[j je part]|/hasPn none] := boolP (has (fun j => 0 < outside p j < b s j) ext).
  have [] := general_partial general je part; apply: found_partial.
  by rewrite mem_filter je (andP part).1.
have all_whole i : i \in ext -> 0 < outside p i -> outside p i = b s i.
  by move=> ie; move: (none i ie) (qb i ie); clear; lia.
have same : {in ext, whole s R =1 share} by move=> i ie; apply/whole_share/all_whole.
have sumR : sum ext (whole s R) = needed s p + sum ext (outside p).
  by rewrite (sum_eq same) sum_share.
case short: ((sum R (width s) < k) || nilp R).
  rewrite /candidates short /fill; have [|-> e] := @select_same _ (k - sum ext (whole s R)) same.
    by rewrite sumR -sumk subnDr subnKC.
  by rewrite hi /= e leqnn.
case/norP: short; rewrite -sum_whole ?filter_subseq // sumR -{1}sumk ltn_add2r -leqNgt.
rewrite /nilp -lt0n => tight /(mem_nth 0)/found_partial; apply=> [|i ie _]; last exact: all_whole.
by apply/eqP; rewrite eqn_leq tight.
Qed.

Lemma search_reaches : reaches s (value s p) (search s k).
Proof.
rewrite best_reaches has_map; apply/hasP; exists R; last by rewrite /= best_reaches found.
have /andP[/feasibleP[_ _ qb] _] := general_sound general.
have e : R = [seq i <- large s | 0 < outside p i].
  rewrite -filter_predI; apply: eq_in_filter => i ie /=; apply/esym/andb_idr => pos.
  by rewrite (leq_trans (general_large general ie pos)) // leq_add2l qb.
by rewrite e subsets_filter // -size_filter -e size_filter general_ratio.
Qed.

End Search.

(** An answer that is sound and reaches the optimum's value is optimal. *)
Lemma returns_optimum (G : star) k (O : {set G}) x : optimum k O ->
  sound_if_any (shape_of G) k x -> reaches (shape_of G) (E O) x -> returns G k x (optimum k).
Proof.
case: x => // p [_ top] ok le; apply: returns_plan (erefl _) ok _ => S _ Sk ES.
by split=> // S' /top /leq_trans; apply; rewrite ES.
Qed.

Lemma search_optimal (G : star) k O : exceeds_cliques G k -> optimum k O ->
  ~~ (C G 0 \subset O) -> reaches (shape_of G) (E O) (search (shape_of G) k).
Proof.
by move=> ex opt lacks; rewrite (optimum_value opt ex); apply/search_reaches/optimum_general.
Qed.

Lemma lemma2_holds : lemma2_statement.
Proof.
move=> G k O ex opt /andP[_ lacks].
exact: returns_optimum opt (search_sound _ (shape_valid G)) (search_optimal ex opt lacks).
Qed.
