(** * Counting edges in any graph *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums.
From Dks Require Export GraphFacts.

Set Implicit Arguments.
Unset Strict Implicit.

Section Edges.
Variable G : graph.
Implicit Types (S A B D : {set G}) (x y : G).

Lemma adj_neq x y : adj x y -> x != y.
Proof. by apply: contraTneq => ->; rewrite adj_irrefl. Qed.

Lemma edgesE S e : (e \in edges S) = (e \in edges setT) && (e \subset S).
Proof.
apply/edgesP/andP => [[x [y [xS yS xy ->]]]|[/edgesP[x [y [_ _ xy ->]]]]].
  by split; [apply/edgesP; exists x, y; rewrite !inE | rewrite subUset !sub1set xS].
by rewrite subUset !sub1set => /andP[xS yS]; exists x, y.
Qed.

Lemma edges_sub A B : A \subset B -> edges A \subset edges B.
Proof.
move=> AB; apply/subsetP => e; rewrite (edgesE A) (edgesE B) => /andP[-> eA].
exact: subset_trans AB.
Qed.

Lemma edges_pairs S : edges S \subset [set e : {set G} | e \subset S & #|e| == 2].
Proof.
apply/subsetP => _ /edgesP[x [y [xS yS /adj_neq xy ->]]].
by rewrite inE subUset !sub1set xS yS cards2 xy.
Qed.

Lemma E_le S : E S <= choose2 #|S|.
Proof. by rewrite choose2_bin -cards_draws subset_leq_card ?edges_pairs. Qed.

Lemma E_clique S : clique S -> E S = choose2 #|S|.
Proof.
move=> cS; apply/eqP; rewrite eqn_leq E_le choose2_bin -cards_draws subset_leq_card //.
apply/subsetP => e; rewrite inE andbC => /andP[/cards2P[x [y [xy ->]]]].
by rewrite subUset !sub1set => /andP[xS yS]; apply/edgesP; exists x, y; rewrite cS.
Qed.

Lemma E_set0 : E (set0 : {set G}) = 0.
Proof. by have := E_le set0; rewrite cards0 leqn0 => /eqP. Qed.

Lemma clique_sub A B : A \subset B -> clique B -> clique A.
Proof. by move/subsetP=> AB cB x y /AB xB /AB; apply: cB. Qed.

Lemma clique_optimum S : clique S -> optimum #|S| S.
Proof. by move=> cS; split=> // S' e; rewrite (E_clique cS) -e E_le. Qed.

(** Inclusion and exclusion, when no edge joins A \ B to B \ A. *)
Lemma E_glue A B :
  (forall x y, x \in A -> y \in B -> adj x y -> (x \in B) || (y \in A)) ->
  E (A :|: B) + E (A :&: B) = E A + E B.
Proof.
move=> sep; rewrite /E -[RHS]cardsUI; congr (_ + _); apply: eq_card => e; last first.
  by rewrite inE (edgesE A) (edgesE B) edgesE subsetI andbACA andbb.
rewrite inE (edgesE A) (edgesE B) edgesE; case: edgesP => //= -[x [y [_ _ xy ->]]].
move: (sep x y) (sep y x); rewrite (adj_sym y) xy !subUset !sub1set !inE.
by do 4!case: (_ \in _); move=> // H1 H2; [move: (H1 isT isT isT) | move: (H2 isT isT isT)].
Qed.

Definition neighbours x S := [set y in S | adj x y].

Lemma E_add x S : x \notin S -> E (x |: S) = E S + #|neighbours x S|.
Proof.
move=> xS; rewrite /E -(cardsID (edges S)) (setIidPr (edges_sub (subsetUr _ _))).
congr (_ + _); rewrite -[RHS](@card_in_imset _ _ (fun y => [set x; y])); last first.
  move=> y z; rewrite inE => /andP[_ /adj_neq xy] _ /setP/(_ y).
  by rewrite !inE eqxx eq_sym (negPf xy) => /esym/eqP.
apply: eq_card => e; apply/setDP/imsetP => [[/edgesP[u [v [uS vS uv ->]]] out]|[y]].
  case/setU1P: uS => [ux|uS]; case/setU1P: vS => [vx|vS].
  - by rewrite ux vx adj_irrefl in uv.
  - by exists v; rewrite -ux // inE vS.
  - by exists u; rewrite -vx 1?setUC // inE uS adj_sym.
  - by case/edgesP: out; exists u, v.
rewrite inE => /andP[yS xy] ->; split.
  by apply/edgesP; exists x, y; rewrite !inE eqxx yS orbT.
by rewrite edgesE subUset sub1set (negPf xS) andbF.
Qed.

(** No exchange of one vertex improves an optimum. *)
Lemma exchange k S x y : optimum k S -> x \notin S -> y \in S ->
  #|neighbours x (S :\ y)| <= #|neighbours y (S :\ y)|.
Proof.
move=> [<- opt] xS yS; have xS' : x \notin S :\ y by rewrite inE (negPf xS) andbF.
rewrite -(leq_add2l (E (S :\ y))) -!E_add ?setD11 // setD1K // opt //.
by rewrite cardsU1 xS' (cardsD1 y S) yS.
Qed.

Lemma subset_of_size A n : n <= #|A| -> exists2 B : {set G}, B \subset A & #|B| = n.
Proof.
move=> le; have /card_gt0P[B] : 0 < #|[set B : {set G} | B \subset A & #|B| == n]|.
  by rewrite cards_draws bin_gt0.
by rewrite inE => /andP[? /eqP ?]; exists B.
Qed.

Lemma between A B n : A \subset B -> #|A| <= n <= #|B| ->
  exists D, [/\ A \subset D, D \subset B & #|D| = n].
Proof.
move=> AB /andP[lo hi]; have [|D] := @subset_of_size (B :\: A) (n - #|A|).
  by rewrite cardsDS // leq_sub2r.
rewrite subsetD disjoint_sym => /andP[DB /disjoint_setI0 AD] size; exists (A :|: D).
by rewrite subsetUl subUset AB cardsU AD cards0 size subn0 subnKC.
Qed.

Lemma optimum_exists k : k <= #|G| -> exists S, optimum k S.
Proof.
rewrite -cardsT => /subset_of_size[S0 _ /eqP S0k].
case: (@arg_maxnP _ S0 (fun S => #|S| == k) (@E G) S0k) => S /eqP Sk top.
by exists S; split=> // S' /eqP /top.
Qed.

Lemma full A S : (A \subset S) = (#|S :&: A| == #|A|).
Proof. by rewrite (subset_leqif_cards (subsetIr S A)).2; apply/setIidPr/eqP. Qed.

Lemma partlyE A S : partly A S = (0 < #|S :&: A| < #|A|).
Proof.
by rewrite /partly card_gt0 full ltn_neqAle subset_leq_card ?subsetIr ?andbT.
Qed.

Lemma in_union (I : eqType) (l : seq I) (F : I -> {set G}) x :
  (x \in \bigcup_(i <- l) F i) = has (fun i => x \in F i) l.
Proof. by elim: l => [|i l IH]; rewrite ?big_nil ?big_cons inE ?IH. Qed.

(** Sets that share no vertex are counted one by one. *)
Lemma card_union (I : eqType) (l : seq I) (F : I -> {set G}) : uniq l ->
  (forall i j x, i \in l -> j \in l -> x \in F i -> x \in F j -> i = j) ->
  #|\bigcup_(i <- l) F i| = sum l (fun i => #|F i|).
Proof.
elim: l => [|i l IH] /=; first by rewrite big_nil cards0.
case/andP=> il u apart; rewrite big_cons sum_cons -IH //; last first.
  by move=> j j' x jl j'l; apply: apart; rewrite inE ?jl ?j'l orbT.
rewrite -cardsUI (_ : _ :&: _ = set0) ?cards0 ?addn0 //; apply/setP => x.
rewrite !inE in_union; apply: contraNF il => /andP[xi /hasP[j jl xj]].
by rewrite (apart i j x) // inE ?eqxx ?jl ?orbT.
Qed.

End Edges.
