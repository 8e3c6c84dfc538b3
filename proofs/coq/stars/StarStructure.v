(** * The structure of an optimum: the observation and Propositions 1 to 3 *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges StarPlans StarBridge.

Set Implicit Arguments.
Unset Strict Implicit.

(** What Lemmas 2 and 3 use of an optimum that lacks part of C0: each clique that
    takes part gives |C0| vertices or more, and beside a partial one there is
    nothing but whole cliques. *)
Record general_plan (s : shape) (k : nat) (p : plan) : Prop := {
  general_sound : sound s k p;
  general_centre : 0 < centre s;
  general_large : forall i, i \in exteriors s -> 0 < outside p i ->
    centre s <= a s i + outside p i;
  general_partial : forall j, j \in exteriors s -> 0 < outside p j < b s j ->
    inside p = needed s p /\
    forall i, i \in exteriors s -> i != j -> 0 < outside p i -> outside p i = b s i
}.

Lemma general_ratio s k p : general_plan s k p ->
  count (fun i => 0 < outside p i) (exteriors s) <= k %/ centre s.
Proof.
case=> /andP[/feasibleP[lo _ _] /eqP <-] pos big _.
rewrite leq_divRL // -size_filter -sum_const sum_filter.
apply: leq_trans (leq_add lo (leqnn _)); rewrite -sumD; apply: sum_le => i /big.
by case: ifP => // _; apply.
Qed.

Section Optimum.
Variables (G : star) (k : nat) (S : {set G}).
Local Notation s := (shape_of G).
Local Notation C := (C G).
Local Notation own := (own G).
Local Notation p := (plan_of S).
Hypothesis opt : optimum k S.

(** y lies in C_j alone, so an outsider with as many neighbours would do better. *)
Lemma swap j x y (A : {set G}) : j < m G -> y \in S :&: own j -> x \notin S ->
  A \subset S :\ y -> (forall z, z \in A -> adj x z) -> #|A| < #|S :&: C j|.
Proof.
move=> jm /setIP[yS yj] xS /subsetP AS xA.
rewrite (cardsD1 y (S :&: C j)) inE yS (subsetP (own_sub G j)) // ltnS.
apply: leq_trans (leq_trans (exchange opt xS yS) _); apply/subset_leq_card/subsetP => z.
  by move=> zA; rewrite inE AS ?xA.
by rewrite !inE => /andP[/andP[-> ->] /(own_adj jm yj)].
Qed.

Lemma outsider_adj i x z : i < m G -> x \in C i -> x \notin S -> z \in S :&: C i -> adj x z.
Proof.
move=> im xi xS /setIP[zS zi]; apply: (C_clique im) => //.
by apply: contraNneq xS => ->.
Qed.

Lemma swap_cliques i j x y : i < m G -> j < m G -> i != j ->
  x \in C i -> x \notin S -> y \in S :&: own j -> #|S :&: C i| < #|S :&: C j|.
Proof.
move=> im jm ij xi xS yj; apply: (swap jm yj xS) => [|z]; last exact: outsider_adj.
rewrite subsetD1 subsetIl; apply: contra ij => /setIP[_ yi]; case/setIP: yj => _ yj.
by rewrite (own_only jm im yj yi).
Qed.

Lemma one_partial i j : i < m G -> j < m G -> partly (own i) S -> partly (own j) S -> i = j.
Proof.
have lt u v : u < m G -> v < m G -> u != v -> partly (own u) S -> partly (own v) S ->
    #|S :&: C u| < #|S :&: C v|.
  move=> um vm uv /andP[_ /subsetPn[x /(subsetP (own_sub G u)) xu xS]] /andP[/set0Pn[y yv] _].
  exact: swap_cliques xu xS yv.
move=> im jm Pi Pj; case: (eqVneq i j) => // ij.
by have := lt i j im jm ij Pi Pj; rewrite ltnNge ltnW // lt // eq_sym.
Qed.

Lemma participatesE i : 0 < i < m G -> participates i S -> 0 < outside p i.
Proof.
move=> im /orP[sub|]; last by rewrite partlyE => /andP[].
by rewrite /= (setIidPr (subset_trans (own_sub G i) sub)) -bE ?b_pos.
Qed.

Hypothesis exceeds : exceeds_cliques G k.

Lemma beyond i : i < m G -> exists2 z, z \in S & z \notin C i.
Proof.
move/exceeds; rewrite -opt.1 ltnNge => lt; apply/subsetPn.
by apply: contra lt; apply: subset_leq_card.
Qed.

Lemma own_exterior z : z \notin C 0 -> exists2 j, 0 < j < m G & z \in own j.
Proof.
have [[|j] jm zj] := vertex_within z; first by rewrite zj.
by exists j.+1; rewrite // inE zj andbT.
Qed.

(** The exchange of the paper gains nothing if S has no vertex of C0 outside C_i.
    Then S meets a second clique outside C0, and one of the two can grow. *)
Lemma intersection_in i : 0 < i < m G -> 0 < outside p i -> C i :&: C 0 \subset S.
Proof.
move=> im /card_gt0P[y yi]; have /andP[_ im'] := im.
apply/subsetP => x /setIP[xi x0]; apply/negPn/negP => xS.
have ySi : y \in S :&: C i by apply: subsetP yi; apply/setIS/own_sub.
have inner z : z \in S -> z \in C 0 -> z \in C i.
  move=> zS z0; apply/negPn/negP => zi.
  have : #|z |: ((S :&: C i) :\ y)| < #|S :&: C i|.
    apply: (swap im' yi xS) => [|w /setU1P[->|/setD1P[_]]]; last exact: outsider_adj.
      rewrite subUset setSD ?subsetIl // sub1set !inE zS !andbT.
      by apply: contraNneq zi => ->; case/setIP: ySi.
    by apply: (outsider_adj (m_pos G)); rewrite // inE zS.
  by rewrite cardsU1 (cardsD1 y (S :&: C i)) ySi !inE (negPf zi) !andbF ltnn.
have [z zS zi] := beyond im'; have [j jm zj] := own_exterior (contra (inner z zS) zi).
have /andP[_ jm'] := jm; have [_ /set0Pn[w /setIP[wj w0]]] := star_meets jm.
have ij : i != j by apply: contraNneq zi => ->; apply: subsetP zj; apply: own_sub.
have wS : w \notin S by apply: contra ij => wS; rewrite (same_exterior im jm (inner w wS w0)).
have zSj : z \in S :&: own j by rewrite in_setI zS.
have := swap_cliques im' jm' ij xi xS zSj; rewrite ltnNge ltnW //.
by apply: swap_cliques wj wS yi; rewrite // eq_sym.
Qed.

Lemma some_exterior : exists2 i, 0 < i < m G & 0 < outside p i.
Proof.
have [z zS /own_exterior[i im zi]] := beyond (m_pos G).
by exists i => //; apply/card_gt0P; exists z; rewrite in_setI zS.
Qed.

Lemma centre_present : S :&: C 0 != set0.
Proof.
have [i im /(intersection_in im)/subsetP sub] := some_exterior.
have [_ /set0Pn[x xi]] := star_meets im.
by apply/set0Pn; exists x; rewrite inE sub //; case/setIP: xi.
Qed.

Lemma optimum_follows : follows p S.
Proof. by split=> // i im; split=> //; apply: intersection_in. Qed.

Lemma optimum_sound : sound s k p.
Proof. by rewrite -opt.1; apply/follows_sound/optimum_follows. Qed.

Lemma optimum_value : E S = value s p.
Proof. exact: (follows_counts optimum_follows).2. Qed.

Lemma inside_exceeds i : 0 < i < m G -> 0 < outside p i -> a s i < inside p.
Proof.
move=> im pos; have /andP[_ /beyond[z zS zi]] := im.
rewrite aE //; apply/proper_card/properP; split.
  by rewrite subsetI intersection_in ?subsetIr.
have [z0|/own_exterior[j jm zj]] := boolP (z \in C 0).
  by exists z; rewrite inE ?zS ?(negPf zi).
have [_ /set0Pn[w wj0]] := star_meets jm; have /setIP[wj w0] := wj0; exists w.
  rewrite inE w0 (subsetP (intersection_in jm _)) //.
  by apply/card_gt0P; exists z; rewrite in_setI zS.
apply: contra zi => /setIP[wi _]; rewrite (same_exterior im jm wi wj).
by apply: subsetP zj; apply: own_sub.
Qed.

(** Moving q vertices from C_i to C0, or the other way, gains nothing. *)
Lemma no_better i x q : i \in exteriors s -> 0 < outside p i ->
  needed s p <= x <= centre s -> q <= b s i -> x + q = inside p + outside p i ->
  choose2 x + gain s i q <= choose2 (inside p) + gain s i (outside p i).
Proof.
move=> ie pos xc qb e; rewrite -(leq_add2l (value s p)) addnA -change_value //.
rewrite -addnA leq_add2r -optimum_value; apply: optimum_bounds opt _.
exact: change_sound optimum_sound _ _ _ _ _.
Qed.

Hypothesis lacks : ~~ (C 0 \subset S).

Lemma inside_less : inside p < centre s.
Proof. by rewrite ltn_neqAle -full lacks subset_leq_card ?subsetIr. Qed.

Lemma share_large i : 0 < i < m G -> 0 < outside p i -> centre s <= a s i + outside p i.
Proof.
move=> im pos; have ie : i \in exteriors s by rewrite in_exteriors.
have /andP[/feasibleP[lo _ /(_ i ie) qb] _] := optimum_sound.
have top x q := @no_better i x q ie pos; have ax := inside_exceeds im pos.
move: top inside_less ax lo qb pos.
rewrite /gain; move: (a s i) (b s i) (centre s) (needed s p) (inside p) (outside p i).
clear=> a b c n x q top xc ax lo qb pos; pose t := minn q (c - x).
have [u e] : exists u, q = u + t by exists (q - t); lia.
have /top : n <= x + t <= c by lia.
move=> /(_ u ltac:(lia) ltac:(lia)); rewrite {1 2}e !choose2D => le.
have : x * t <= (a + u) * t by lia.
by rewrite leq_pmul2r; lia.
Qed.

Lemma optimum_general : general_plan s k p.
Proof.
split=> [||i|j je /andP[pos lt]]; first exact: optimum_sound.
- exact: leq_ltn_trans inside_less.
- by rewrite in_exteriors; apply: share_large.
have jm : 0 < j < m G by rewrite -in_exteriors.
have /andP[/feasibleP[lo _ qb] _] := optimum_sound; split=> [|i ie ij posi].
  have top x := @no_better j x (outside p j).+1 je pos.
  move: top inside_less (share_large jm pos) lo lt.
  rewrite /gain; move: (a s j) (b s j) (centre s) (needed s p) (inside p) (outside p j).
  by clear=> a b c n [|x] q /(_ _) => [|/(_ x)]; rewrite ?choose2S; lia.
have im : 0 < i < m G by rewrite -in_exteriors.
apply/eqP; rewrite eqn_leq qb //= leqNgt; apply: contra ij => lti; apply/eqP.
by apply: (one_partial (andP im).2 (andP jm).2); rewrite partlyE -bE //; apply/andP.
Qed.

Lemma participant_large i : 0 < i < m G -> 0 < outside p i -> #|C 0| <= #|C i|.
Proof.
move=> im /(share_large im)/leq_trans; apply; rewrite -(widthE im) leq_add2l bE //.
exact/subset_leq_card/subsetIr.
Qed.

End Optimum.

Lemma observation_holds : observation_statement.
Proof. by move=> G k S i ex opt im /(participatesE im); apply: (intersection_in opt). Qed.

Lemma c0_present_holds : c0_present_statement.
Proof. by move=> G k S ex opt; apply: centre_present opt ex. Qed.

Lemma proposition1_holds : proposition1_statement.
Proof. by move=> G k S i j opt; apply: (one_partial opt). Qed.

Lemma proposition2i_holds : proposition2i_statement.
Proof.
move=> G k S ex opt top; have [i im pos] := some_exterior opt ex.
by apply: contraLR (top i im) => lacks; rewrite -leqNgt (participant_large opt).
Qed.

Lemma proposition2ii_holds : proposition2ii_statement.
Proof.
move=> G k S i ex opt /andP[_ lacks] im /(participatesE im).
exact: (participant_large opt).
Qed.

Lemma at_most_r_holds : at_most_r_statement.
Proof.
move=> G k S ex opt /andP[_ /(optimum_general opt ex)/general_ratio]; apply: leq_trans.
rewrite exteriorsE -!sumn_count; apply: sum_le => i; rewrite in_exteriors => im.
by case P: (participates i S); rewrite // (participatesE im P).
Qed.

Lemma proposition3_holds : proposition3_statement.
Proof.
move=> G; have [pos fit] := shape_valid G; set s := shape_of G in pos fit.
rewrite /Proposition_3 exteriorsE (@eq_in_count _ _ (fun i => centre s <= width s i)); last first.
  by move=> i; rewrite in_exteriors => /widthE ->.
rewrite -size_filter -/(large s) -mulnn card_graph.
have few : size (large s) <= centre s.
  rewrite -[size _]muln1 -sum_const sum_filter; apply: leq_trans fit.
  by apply: sum_le => i /pos /andP[? _]; case: ifP.
apply: leq_trans (leq_mul (leqnn _) few) (leq_trans _ (leq_add fit (leqnn _))).
by rewrite -sum_const sum_filter -sumD; apply: sum_le => i _; case: ifP.
Qed.
