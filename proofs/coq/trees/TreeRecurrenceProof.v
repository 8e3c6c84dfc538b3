(** * The recurrence of Section 3 is optimal

    The table is not exact entry by entry: f_i(j, 0) leaves out D_i, and a leaf
    counts vertices that it lacks. So each finite entry is shown to be reached
    with at most j vertices, and to bound the sets that take D_i last. *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import MoreStatements TreeTables TreeRecurrence.
From Dks Require Import TreeTableFacts TreeEdges TreeLayout.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Lemma splitsP q Q j c :
  reflect (exists jh ah c', [/\ jh <= j, ah <= q, c' \in splits Q (j - jh) & c = (jh, ah) :: c'])
          (c \in splits (q :: Q) j).
Proof.
apply: (iffP flatten_mapP) => [[jh Hj /allpairsP[[c' ah] [Hc Ha ->]]]|].
  by exists jh, ah, c'; move: Hj Ha; rewrite !mem_iota.
case=> jh [ah [c' [Hj Ha Hc ->]]]; exists jh; rewrite ?mem_iota //.
by apply/allpairsP; exists (c', ah); rewrite mem_iota.
Qed.

Section RecurrenceProof.
Variables (G : graph) (ts : seq (tree {set G})) (k : nat).
Hypothesis dec : decomposition ts.
Implicit Types (S : {set G}) (i h : tree {set G}) (l : seq (tree {set G})).

Let f h := f_table k (sizes h).
Let Q l := map (fun h => #|Fof h|) l.

Lemma entry_f i j a : entry (f i) j a =
  if (j <= k) && (a <= #|Fof i|) then
    if j < a then None
    else if nilp (children i) then leaf_rule #|Dof i| j a
    else inner_rule #|Dof i| (Q (children i)) (map f (children i)) j a
  else None.
Proof.
case: i => F D l; rewrite /f /= entry_tabulate /nilp size_map -!map_comp.
by rewrite (@eq_map _ _ (_ \o _) (fun h => #|Fof h|)) // => -[].
Qed.

Lemma sumn_Q i : i \in nodes ts -> sumn (Q (children i)) = #|Qs (children i)|.
Proof.
move/(children_row dec)/row_card<-; rewrite /sumQ -map_comp.
by congr sumn; apply: eq_map => -[].
Qed.

Definition attained i : Prop := forall j a e, entry (f i) j a = Some e ->
  exists S, [/\ S \subset Vof i, #|S| <= j, #|S :&: Fof i| = a & e <= E S].

Lemma split_attained l : row (@Fof _) l -> (forall h, h \in l -> attained h) ->
  forall j c e, c \in splits (Q l) j -> sum_f (map f l) c = Some e ->
  exists S, [/\ S \subset Vs l, #|S| <= j, #|S :&: Qs l| = sum_a c & e + sum_pairs c <= E S].
Proof.
elim: l => [_ _ [|j] c e //|h l IH /row_cons[r g] H j c e].
  by rewrite inE => /eqP-> [<-]; exists set0; rewrite sub0set set0I cards0.
case/splitsP=> jh [ah [c' [Hj _ Hc ->]]] /= /plus_some[m [n [Hm Hn ->]]].
have [A [AV cA mA eA]] := H _ (mem_head _ _) _ _ _ Hm.
have [|B [BV cB mB eB]] := IH r _ _ _ _ Hc Hn; first by move=> x Hx; apply/H/mem_behead.
exists (A :|: B); rewrite /Vs /Qs !big_cons; have [-> -> ->] := glued_union g AV BV.
by rewrite mA mB setUSS //; split=> //; lia.
Qed.

Lemma best_split_attained i a b j e : i \in nodes ts ->
  (forall h, h \in children i -> attained h) -> a <= #|Fof i| -> b <= #|Dof i| ->
  best_split (Q (children i)) (map f (children i)) (a + b) j = Some e ->
  exists S, [/\ S \subset Vof i, #|S| <= j + (a + b), #|S :&: Fof i| = a & e <= E S].
Proof.
move=> Hi IH aF bD /max_over_some[c Hc /plus_some[m [_ [Hm [<-] ->]]]].
have [A [AV cA mA eA]] := split_attained (children_row dec Hi) IH Hc Hm.
have [B [BC cB eB mB]] := node_extend dec Hi AV aF bD.
by exists (A :|: B); rewrite cB eB mA VofE setUSS //; split=> //; lia.
Qed.

Lemma clique_attained i j a : i \in nodes ts -> a <= #|Fof i| -> a <= j ->
  j <= #|Qs (children i)| + #|Dof i| + a ->
  exists S, [/\ S \subset Vof i, #|S| <= j, #|S :&: Fof i| = a & 'C(j, 2) <= E S].
Proof.
move=> Hi aF aj Hj; pose b := minn #|Dof i| (j - a).
have [|A AQ cA] := @set_of_size _ (Qs (children i)) (j - (a + b)); first lia.
have AV := subset_trans AQ (Qs_Vs _).
have [B [BC cB _ mB]] := node_extend dec Hi AV aF (geq_minl _ (j - a)).
have cS : #|A :|: B| = j by rewrite cB cA; lia.
exists (A :|: B); rewrite E_of_clique ?cS ?VofE ?setUSS //.
by apply: clique_subset (Cof_clique dec Hi) _; rewrite CofE setUC setUSS.
Qed.

Lemma f_attained i : i \in nodes ts -> attained i.
Proof.
move: i; apply: nodes_up => i Hi IH j a e; rewrite entry_f.
case: ifP => // /andP[_ aF]; case: ltnP => // aj.
rewrite /leaf_rule /inner_rule sumn_Q //; case: ifP => _; case: eqP => [->|_].
- by case=> <-; exists set0; rewrite sub0set set0I cards0.
- by case: ifP => // Hj [<-]; apply: clique_attained => //; lia.
- by move/(@best_split_attained i 0 0 j e Hi IH isT isT); rewrite !addn0.
case: ifP => [Hj [<-]|_]; first exact: clique_attained.
case/max_upto_some=> b; rewrite leq_min => /andP[bD bj].
by move/(best_split_attained Hi IH aF bD); rewrite (_ : _ + _ = j) //; lia.
Qed.

Section Bound.
Variable S : {set G}.
Hypotheses (nS : normal ts S) (Sk : #|S| <= k).
Hypothesis F_nonempty : forall i, i \in nodes ts -> 0 < #|Fof i|.

Definition bounded i : Prop :=
  reaches (entry (f i) #|S :&: Vof i| #|S :&: Fof i|) (E (S :&: Vof i)).

Lemma split_bounded l : row (@Fof _) l -> (forall h, h \in l -> bounded h) ->
  exists c e, [/\ c \in splits (Q l) #|S :&: Vs l|, sum_a c = #|S :&: Qs l|,
                  reaches (sum_f (map f l) c) e & E (S :&: Vs l) = e + sum_pairs c].
Proof.
elim: l => [_ _|h l IH /row_cons[r g] H].
  by exists [::], 0; rewrite /Vs /Qs !big_nil setI0 cards0 E_empty.
have [|c [e [Hc Ha He Ee]]] := IH r; first by move=> x Hx; apply/H/mem_behead.
exists ((#|S :&: Vof h|, #|S :&: Fof h|) :: c), (E (S :&: Vof h) + e).
rewrite /Vs /Qs !big_cons; have [-> -> ->] := glued_split S g.
rewrite -/(Qs l) -/(Vs l) -Ha Ee; split=> //.
- apply/splitsP; exists #|S :&: Vof h|, #|S :&: Fof h|, c.
  by rewrite leq_addr addKn subset_leq_card ?subsetIr.
- exact: reaches_plus (H _ (mem_head _ _)) He.
- by rewrite /=; lia.
Qed.

Lemma f_bounded i : i \in nodes ts -> bounded i.
Proof.
move: i; apply: nodes_up => i Hi IH; rewrite /bounded entry_f.
rewrite (leq_trans _ Sk) ?subset_leq_card ?subsetIl ?subsetIr //=.
rewrite ltnNge subset_leq_card ?setIS ?Fof_Vof //=.
have [cV eV] := node_split dec S Hi; have most := E_at_most (S :&: Vof i).
have bD := subset_leq_card (subsetIr S (Dof i)).
have b0 : #|S :&: Fof i| = 0 -> #|S :&: Dof i| = 0.
  have [//|/(normal_full dec nS Hi)[-> _] F0] := posnP #|S :&: Dof i|.
  by have := F_nonempty Hi; rewrite F0.
case: nilP => [leaf|_].
  move: cV most; rewrite leaf /Vs big_nil setI0 cards0 /leaf_rule => cV.
  case: eqP => [a0|_]; first by rewrite cV b0 // a0.
  by rewrite ifT // cV add0n addnC leq_add2r.
have main : reaches (best_split (Q (children i)) (map f (children i))
    (#|S :&: Fof i| + #|S :&: Dof i|) #|S :&: Vs (children i)|) (E (S :&: Vof i)).
  have [c [e [Hc Ha He Ee]]] := split_bounded (children_row dec Hi) IH.
  apply: max_over_reaches Hc _; apply: reaches_le (reaches_plus He (reaches_some _)) _.
  by rewrite eV Ee Ha addnAC -addnA.
rewrite /inner_rule; case: eqP => [a0|_]; first by move: main; rewrite cV b0 // a0 !addn0.
case: ifP => // _; apply: (@max_upto_reaches #|S :&: Dof i|).
  by rewrite leq_min bD cV addnCA addKn leq_addl.
by rewrite -subnDA cV addnK.
Qed.

End Bound.
End RecurrenceProof.

(** The root need not be a leaf; it is enough that its F is not empty. *)
Lemma theorem2_value_optimal (G : graph) (t : tree {set G}) k :
  decomposition [:: t] -> 0 < #|Fof t| -> k <= #|G| ->
  optimal_score G k (theorem2_value k (sizes t)).
Proof.
move=> dec Ft kn; have Ht := nodes_root (mem_head t [::]).
apply: (optimal_by_bounds dec kn) => [S nS cS|e /max_upto_some[a _]]; last first.
  by case/(f_attained dec Ht)=> S [_ cS _ eS]; exists S.
apply: (@max_upto_reaches #|S :&: Fof t|); first by rewrite sizesE subset_leq_card ?subsetIr.
have := roots_cover dec; rewrite /Vs big_seq1 => Vt.
have := f_bounded dec nS (eq_leq cS) _ Ht; rewrite /bounded Vt setIT cS; apply.
move=> h /nodes_parent[/[!inE]/eqP->//|[i Hi Hh]].
by case: dec => _ _ _ /allP/(_ _ Hi)/allP/(_ _ Hh); rewrite card_gt0.
Qed.
