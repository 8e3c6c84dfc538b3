(** * Counting edges from their list *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import Statements GraphFacts Dictionary DictionaryFacts CountTables CountTableFacts Verifier VerifierStatements.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma E_remove (G : graph) (S : {set G}) v : v \in S -> E S = E (S :\ v) + #|[set w in S | adj v w]|.
Proof.
move=> vS; rewrite /E -(cardsID [set e : {set G} | v \in e]) addnC; congr (_ + _).
  apply: eq_card => e; rewrite in_setD in_set; apply/andP/edgesP.
    move=> [+ /edgesP[x [y [xS yS xy exy]]]]; rewrite exy !inE negb_or ![v == _]eq_sym => /andP[xv yv].
    by exists x, y; rewrite !inE xv yv.
  move=> [x [y [/setD1P[xv xS] /setD1P[yv yS] xy ->]]]; split; last by apply/edgesP; exists x, y.
  by rewrite !inE negb_or ![v == _]eq_sym xv.
rewrite -[RHS](@card_in_imset _ _ (fun w => [set v; w])); last first.
  move=> a b /setIdP[_ va] _ /setP/(_ a); rewrite !inE eqxx orbT => /esym/predU1P[av|/eqP //].
  by rewrite av adj_irrefl in va.
apply: eq_card => e; rewrite in_setI [e \in [set _ | _]]in_set; apply/andP/imsetP.
  move=> [/edgesP[x [y [xS yS xy ->]]] /set2P[]->]; first by exists y; rewrite // inE yS.
  by exists x; rewrite 1?setUC // inE xS adj_sym.
by move=> [w /setIdP[wS vw] ->]; split; [apply/edgesP; exists v, w | apply: set21].
Qed.

(** The edges between groups, when x v vertices are taken from each group v. *)
Definition between (edge_list : seq (nat * nat)) (x : counts) := \sum_(e <- edge_list) x e.1 * x e.2.

Lemma between_zero edge_list x : {in edge_list, forall e, x e.1 = 0} -> between edge_list x = 0.
Proof. by move=> zero; rewrite /between big1_seq // => e /zero ->. Qed.

Lemma eq_between edge_list x y : x =1 y -> between edge_list x = between edge_list y.
Proof. by move=> same; apply: eq_bigr => e _; rewrite !same. Qed.

Lemma neighbours_rcons l a b v : get (neighbours_in (rcons l (a, b))) v =
  nseq (v == b) a ++ nseq (v == a) b ++ get (neighbours_in l) v.
Proof.
rewrite /neighbours_in foldl_rcons /= !get_put.
by case: (eqVneq v b) => [->|_] /=; case: eqP => [->|].
Qed.

Lemma mem_neighbours l v w : (w \in get (neighbours_in l) v) = ((v, w) \in l) || ((w, v) \in l).
Proof.
elim/last_ind: l => // l [a b] IH.
rewrite neighbours_rcons !mem_cat IH !mem_rcons !inE !xpair_eqE !mem_nseq !lt0b.
by case: (v == a); case: (v == b); case: (w == a); case: (w == b); rewrite /= ?orbT.
Qed.

Lemma between_neighbours l x v : (v, v) \notin l ->
  between l x = between l (assign x v 0) + x v * \sum_(w <- get (neighbours_in l) v) x w.
Proof.
rewrite /between; elim/last_ind: l => [|l [a b] IH]; first by rewrite !big_nil muln0.
rewrite mem_rcons inE negb_or xpair_eqE => /andP[no_loop /IH {}IH].
rewrite neighbours_rcons !sum_rcons !big_cat /= IH [assign x v 0 a]assignE [assign x v 0 b]assignE (eq_sym a) (eq_sym b).
by case: eqP no_loop => [<-|_]; case: eqP => [<-|_] //= _; rewrite ?big_cons !big_nil; lia.
Qed.

Lemma sum_listed n (l : seq nat) (x : counts) : uniq l -> (forall w, w \in l -> n <= w -> x w = 0) ->
  \sum_(w <- l) x w = \sum_(w < n | val w \in l) x w.
Proof.
move=> once zero; rewrite (bigID (fun w => w < n)) /= [X in _ + X]big1_seq ?addn0; last first.
  by move=> w /andP[]; rewrite -leqNgt => le /zero; apply.
rewrite -(big_mkord (mem l)) -[LHS]big_filter -[RHS]big_filter; apply/perm_big/uniq_perm; rewrite ?filter_uniq ?iota_uniq //.
by move=> w; rewrite !mem_filter mem_index_iota andbC.
Qed.

Section Simple.
Variables (n : nat) (edge_list : seq (nat * nat)).
Notation near := (get (neighbours_in edge_list)).
Notation G := (listed_graph n edge_list).
Hypothesis simple : graph_fault n edge_list = None.

Lemma simple_facts :
  [/\ {in edge_list, forall e, (e.1 < n) && (e.2 < n)}, forall v, (v, v) \notin edge_list & forall v, v < n -> uniq (near v)].
Proof.
move: simple; rewrite /graph_fault.
case inside: first_with => [[]|] //; case loops: first_with => [[]|] //; case repeats: first_with => // _; split.
- by move=> e /(first_with_none inside); lia.
- by move=> v; apply/negP => /(first_with_none loops); rewrite /= eqxx.
move=> v lt; apply: first_repeat_none; move/first_with_none/(_ v): repeats.
by rewrite belowE mem_iota => /(_ lt); case: first_repeat.
Qed.

Lemma near_irrefl v : v \notin near v.
Proof. by rewrite mem_neighbours orbb; case: simple_facts. Qed.

Lemma near_inside v w : w \in near v -> w < n.
Proof. by case: simple_facts => inside _ _; rewrite mem_neighbours => /orP[] /inside /andP[]. Qed.

(** The chosen vertices that are joined to group v. *)
Definition degree (x : counts) v := \sum_(w < n | val w \in near v) x w.

Lemma between_remove x v : v < n -> between edge_list x = between edge_list (assign x v 0) + x v * degree x v.
Proof.
case: simple_facts => _ loops once lt; rewrite (between_neighbours x (loops v)) (@sum_listed n) ?once //.
by move=> w /near_inside; lia.
Qed.

(** One for each vertex of S. *)
Definition indicator (S : {set G}) : counts := fun v => v \in [seq val w | w in S].

Lemma indicatorE S (v : G) : indicator S (val v) = (v \in S).
Proof. by rewrite /indicator mem_image //; apply: val_inj. Qed.

Lemma indicator_outside S v : n <= v -> indicator S v = 0.
Proof. by rewrite /indicator; case: imageP => // [[w _ ->]]; rewrite leqNgt ltn_ord. Qed.

Lemma E_between S : E S = between edge_list (indicator S).
Proof.
have [m] := ubnP #|S|; elim: m S => // m IH S; case: (set_0Vmem S) => [-> _|[v vS]].
  rewrite between_zero => [|e _]; last by rewrite /indicator; case: imageP => // [[w]]; rewrite inE.
  by apply: eq_card0 => e; apply/edgesP => [[x [y []]]]; rewrite inE.
rewrite (cardsD1 v) vS add1n ltnS => /IH {}IH.
rewrite (E_remove vS) IH (between_remove (indicator S) (ltn_ord v)) indicatorE vS mul1n; congr (_ + _).
  apply: eq_between => w; rewrite assignE; case: (ltnP w n) => [lt|le]; last by rewrite !indicator_outside ?if_same.
  by rewrite !(indicatorE _ (Ordinal lt)) !inE -val_eqE /=; case: eqP.
rewrite -sum1_card /degree [LHS]big_mkcond [RHS]big_mkcond; apply: eq_bigr => w _.
rewrite inE indicatorE /= /listed -mem_neighbours.
by case: eqVneq => [->|_]; rewrite ?(negbTE (near_irrefl _)) ?andbF //=; case: (w \in S); case: ifP.
Qed.

Lemma E_listed (chosen : pred nat) :
  E ([set v : 'I_n | chosen (val v)] : {set G}) = \sum_(e <- edge_list) (chosen e.1 && chosen e.2).
Proof.
rewrite E_between; apply: eq_big_seq => e; case: simple_facts => inside _ _ /inside /andP[lt1 lt2].
by rewrite (indicatorE _ (Ordinal lt1)) (indicatorE _ (Ordinal lt2)) !inE mulnb.
Qed.
End Simple.
