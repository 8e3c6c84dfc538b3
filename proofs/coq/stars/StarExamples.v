(** * Particular stars: the two counterexamples, and witnesses for the hypotheses *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges StarPlans StarBridge.
From Dks Require Import StarStructure StarLemma1 StarLemma2 StarBuild.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma star_with s :
  all (fun i => (0 < a s i < centre s) && (0 < b s i)) (exteriors s) ->
  sum (exteriors s) (a s) <= centre s -> exists G : star, shape_of G = s.
Proof. by move=> /allP ok; apply: star_of_shape => i /ok /andP. Qed.

Section Particular.
Variables (G : star) (s : shape).
Hypothesis Gs : shape_of G = s.

Lemma exceeds_by k : (centre s < k) && all (fun i => width s i < k) (exteriors s) ->
  exceeds_cliques G k.
Proof.
rewrite -Gs => /andP[ck /allP wk] [|i] im //.
by rewrite -widthE // wk // in_exteriors.
Qed.

(** Where the search beats Lemma 1, every optimum lacks part of C0. *)
Lemma general_by k v :
  (centre s < k) && all (fun i => width s i < k) (exteriors s) ->
  1 < size (exterior s) -> k <= centre s + sum (exteriors s) (b s) ->
  omap (value s) (search s k) = Some v -> ~~ reaches s v (with_centre s k) ->
  general_case G k /\ exists2 O : {set G}, optimum k O & E O = v.
Proof.
move=> /exceeds_by ex; rewrite -Gs -card_graph => many kn.
have [|x [-> _ _ top]] := @with_centre_best G k; first by rewrite kn ltnW ?ex ?m_pos.
have ok := search_sound k (shape_valid G); case found: (search _ _) ok => [y|] // ok [<-] beats.
have lacks O : optimum k O -> ~~ (C G 0 \subset O).
  move=> opt; apply: contra beats => whole.
  exact: leq_trans (optimum_bounds opt ok) (top _ whole opt.1).
split.
  split=> // [|O opt]; first by rewrite -size_exterior.
  by rewrite /partly lacks // (centre_present opt ex).
have [O opt] := optimum_exists kn; exists O => //; apply/eqP.
have := search_optimal ex opt (lacks _ opt); rewrite found eqn_leq => /= ->.
exact: optimum_bounds opt ok.
Qed.

Lemma ratio_by k : ratio G k = k %/ centre s.
Proof. by rewrite -Gs. Qed.

Lemma shares_by (S : {set G}) i : i \in exteriors s ->
  [/\ #|S :&: (C G i :&: C G 0)| <= a s i, #|S :&: own G i| <= b s i
    & (S :&: C G i != set0) = (0 < #|S :&: (C G i :&: C G 0)| + #|S :&: own G i|)].
Proof.
rewrite -Gs in_exteriors => im; rewrite aE ?bE // -card_split // card_gt0.
by split=> //; apply/subset_leq_card/subsetIr.
Qed.

Lemma centre_split (S : {set G}) :
  #|S :&: C G 0| = #|S :&: own G 0| + sum (exteriors s) (fun i => #|S :&: (C G i :&: C G 0)|).
Proof.
rewrite -Gs -card_intersections ?ext_uniq // -(cardsID (exterior_vertices G)) addnC setIDA.
congr (_ + _); apply: eq_card => x; rewrite !inE !in_union exteriorsE.
apply/andP/hasP => [[/andP[xS x0] /hasP[i ie xi]]|[i ie]]; first by exists i; rewrite // !inE xS xi.
by rewrite !inE => /and3P[-> xi ->]; split=> //; apply/hasP; exists i.
Qed.

Lemma own_centre (S : {set G}) : #|S :&: own G 0| <= centre s - sum (exteriors s) (a s).
Proof.
have := centre_split setT; rewrite !setTI -Gs [centre _]/= => ->.
rewrite (@sum_eq _ _ (a _) (fun i => #|setT :&: (C G i :&: C G 0)|)) ?addnK.
  exact/subset_leq_card/subsetIr.
by move=> i; rewrite in_exteriors setTI => /aE.
Qed.

(** The exterior cliques, all of them whole. *)
Lemma all_exterior : #|exterior_vertices G| = sum (exteriors s) (width s) /\
  E (exterior_vertices G) = value s (Plan (sum (exteriors s) (a s)) (b s)).
Proof.
set X := exterior_vertices G.
have sub i (A : {set G}) : 0 < i < m G -> A \subset C G i -> A \subset X.
  move=> im /subsetP Ai; apply/subsetP => x /Ai xi; rewrite in_union; apply/hasP.
  by exists i; rewrite // exteriorsE in_exteriors.
have : follows (Plan (sum (exteriors s) (a s)) (b s)) X.
  split=> [|i im]; last first.
    by rewrite -Gs /= bE // (setIidPr (sub i _ im (own_sub G i))) (sub i) ?subsetIl.
  rewrite centre_split setIDA setDIl setDv set0I cards0 -Gs; apply: sum_eq => i.
  by rewrite in_exteriors => im; rewrite aE // (setIidPr (sub i _ im (subsetIl _ _))).
by case/follows_counts => -> ->; rewrite Gs sumD.
Qed.

End Particular.

Lemma each_upto (P : pred nat) n : all P (iota 0 n.+1) -> forall i, i <= n -> P i.
Proof. by move=> /allP ok i le; rewrite ok ?mem_iota. Qed.

(** Every way to take 8 vertices from at most two cliques of the first star: x of
    C'0, and p_i of each intersection with q_i beyond it. *)
Lemma two_cliques_short x p1 p2 p3 q1 q2 q3 :
  x <= 1 -> p1 <= 1 -> p2 <= 1 -> p3 <= 1 -> q1 <= 5 -> q2 <= 3 -> q3 <= 1 ->
  x + p1 + p2 + p3 + q1 + q2 + q3 == 8 ->
  (0 < x) + (0 < p1 + q1) + (0 < p2 + q2) + (0 < p3 + q3) <= 2 ->
  choose2 (x + p1 + p2 + p3) + q1 * p1 + choose2 q1 + q2 * p2 + choose2 q2 + q3 * p3 + choose2 q3
  <= 17.
Proof.
move=> hx h1 h2 h3 g1 g2 g3 eight; apply/implyP; move: eight; apply/implyP.
move: q3 g3; apply: each_upto; move: q2 g2; apply: each_upto; move: q1 g1; apply: each_upto.
move: p3 h3; apply: each_upto; move: p2 h2; apply: each_upto; move: p1 h1; apply: each_upto.
by move: x hx; apply: each_upto; vm_compute.
Qed.

Lemma printed_search_misses_holds : printed_search_misses_statement.
Proof.
have [G Gs] := @star_with (Shape 4 [:: (1, 5); (1, 3); (1, 1)]) isT isT.
have [|||||general [O opt EO]] := @general_by G _ Gs 8 18; [by vm_compute .. |].
exists G, O; split=> // S.
rewrite (ratio_by Gs) (card_star S) E_star (centre_split Gs) exteriorsE Gs.
have [p1 q1 e1] := shares_by Gs S (isT : 1 \in exteriors (Shape 4 [:: _; _; _])).
have [p2 q2 e2] := shares_by Gs S (isT : 2 \in exteriors (Shape 4 [:: _; _; _])).
have [p3 q3 e3] := shares_by Gs S (isT : 3 \in exteriors (Shape 4 [:: _; _; _])).
rewrite /sum /= e1 e2 e3 -card_gt0 !addn0 !addnA => /eqP.
exact: two_cliques_short (own_centre Gs S) p1 p2 p3 q1 q2 q3.
Qed.

Lemma printed_greedy_breaks_bound_holds : printed_greedy_breaks_bound_statement.
Proof.
have [G Gs] := @star_with (Shape 21 [:: (1, 22), (1, 3) & nseq 5 (1, 2)]) isT isT.
have [|||||general [O opt EO]] := @general_by G _ Gs 42 443; [by vm_compute .. |].
exists G, O; split; rewrite ?(ratio_by Gs) // => S Sk sub; have [Xk EX] := all_exterior Gs.
have -> : S = exterior_vertices G by apply/eqP; rewrite eqEcard sub Sk Xk.
by rewrite EX EO; vm_compute.
Qed.

Lemma largest_centre_example : exists (G : star) (O : {set G}),
  [/\ m G = 3, exceeds_cliques G 5, optimum 5 O, partly (own G 1) O
    & forall i, 0 < i < m G -> #|C G i| < #|C G 0|].
Proof.
pose s := Shape 4 [:: (1, 2); (1, 2)]; have [G Gs] := @star_with s isT isT.
have three : m G = 3 by rewrite -size_exterior Gs.
have ex := @exceeds_by G s Gs 5 isT.
have largest i : 0 < i < m G -> #|C G i| < #|C G 0|.
  move=> im; rewrite -(widthE im) -[#|_|]/(centre (shape_of G)) Gs.
  by rewrite three in im; case: i im => [|[|[|]]].
have [|O opt] := @optimum_exists G 5; first by rewrite card_graph Gs.
have [|p e [[S fS] every]] := @lemma1_holds G 5.
  by rewrite card_graph -[#|_|]/(centre (shape_of G)) Gs.
have [Sk _ [_ top]] := every S fS; exists G, S; split=> //.
  split=> // S' /opt.2/leq_trans; apply; apply: top opt.1.
  exact: proposition2i_holds ex opt largest.
have im : 0 < 1 < m G by rewrite three.
rewrite partlyE (fS.2 1 im).1 -bE // Gs.
by move/(congr1 (oapp (fun p => 0 < outside p 1 < b s 1) false)): e; rewrite Gs /= => <-.
Qed.

(** Two separate edges, and three of their ends. *)
Lemma packed_example : exists (G : graph) R (S : {set G}),
  [/\ packed R S, size R = 2, #|S| = 3 & forall A, A \in R -> #|A| = 2].
Proof.
pose pair (x y : bool * bool) := (x.1 == y.1) && (x.2 != y.2).
have sym x y : pair x y = pair y x by rewrite /pair eq_sym (eq_sym x.2).
have irrefl x : pair x x = false by rewrite /pair !eqxx.
pose G := Graph sym irrefl; pose A i : {set G} := [set (i, true); (i, false)].
have inA i (x : G) : (x \in A i) = (x.1 == i) by rewrite !inE; case: x i => [[] []] [].
exists G, (map A [:: true; false]), [set~ (false, false)]; split=> //.
- split.
  + by rewrite /= inE andbT; apply/eqP => /setP/(_ (true, true)); rewrite !inA.
  + by move=> _ /mapP[i _ ->] [[] []] [[] []]; rewrite !inA; case: i.
  + move=> _ _ x y /mapP[i _ ->] /mapP[j _ ->]; rewrite !inA => /eqP <- /eqP <-.
    by case/orP=> [|/andP[]] /eqP ->.
  + by apply/subsetP => x _; rewrite in_union /= !inA; case: x.1.
  rewrite /= {1}/partly subUset !sub1set !inE andbF addn0; exact: leq_b1.
- by rewrite cardsC1 card_prod card_bool.
by move=> _ /mapP[i _ ->]; rewrite cards2; case: i.
Qed.

Lemma star_examples_holds : star_examples_statement.
Proof.
split; [exact: largest_centre_example | | exact: packed_example].
have [G Gs] := @star_with (Shape 3 [:: (1, 1)]) isT isT.
have two : m G = 2 by rewrite -size_exterior Gs.
by exists G; rewrite -widthE ?two // -[#|_|]/(centre (shape_of G)) Gs.
Qed.
