(** * The merge recurrence is optimal *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import MoreStatements TreeTables Merge.
From Dks Require Import TreeTableFacts TreeEdges TreeConnected TreeLayout.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section MergeProof.
Variables (G : graph) (ts : seq (tree {set G})) (k : nat).
Hypothesis dec : decomposition ts.
Implicit Types (S V M N : {set G}) (i h t : tree {set G}) (c : bool) (T U : table).

(** T is the table of the vertices V with marks M: a set attains each finite
    entry, and no normal set exceeds its entry. If c, only sets anchored at N
    count. *)
Definition describes c T V M N : Prop :=
  (forall s x e, entry T s x = Some e -> exists S,
     [/\ S \subset V, #|S| = s + x, #|S :&: M| = s, e <= E S & c -> anchored N S]) /\
  (forall S x, normal ts S -> #|S| <= k -> (c -> anchored N (S :&: V)) ->
     #|S :&: V| = #|S :&: M| + x -> reaches (entry T #|S :&: M| x) (E (S :&: V))).

Lemma entry_triangle m g s x :
  entry (triangle k m g) s x = if (s <= m) && (s + x <= k) then g s x else None.
Proof. by rewrite entry_tabulate; congr (if _ then _ else _); lia. Qed.

Lemma reaches_marked T s x e : reaches (entry T s x) e -> s <= marked T.
Proof.
rewrite /entry /marked; case: (ltnP s (size T)) => [|H]; first by case: (size T).
by rewrite (nth_default _ H) nth_nil.
Qed.

Lemma entry_inside m g S V s x :
  #|S| <= k -> #|S :&: V| = s + x -> s <= m -> entry (triangle k m g) s x = g s x.
Proof.
by move=> Sk Es sm; rewrite entry_triangle sm -Es (leq_trans _ Sk) ?subset_leq_card ?subsetIl.
Qed.

Lemma unit_describes c : describes c unit_table set0 set0 set0.
Proof.
split=> [[|[|s]] [|[|x]] e // [<-]|S x _ _ _]; last first.
  by rewrite setI0 cards0 E_empty; case: x.
by exists set0; rewrite setI0 cards0; split=> // _; apply: anchored_inside.
Qed.

Lemma join_describes c T U V M V' M' : glued V M V' M' ->
  describes c T V M M -> describes c U V' M' M' ->
  describes c (join k T U) (V :|: V') (M :|: M') (M :|: M').
Proof.
move=> g [sT cT] [sU cU]; split=> [s x e|S x nS Sk aS Ex].
  rewrite entry_triangle; case: ifP => // _ /max_upto_some[a Ha /max_upto_some[y Hy]].
  case/plus_some=> _ [_ [/plus_some[m [n [/sT[A HA] /sU[B HB] ->]]] [<-] ->]].
  case: HA HB => AV cA mA eA aA [BV cB mB eB aB]; exists (A :|: B).
  have [-> -> ->] := glued_union g AV BV; rewrite cA cB mA mB setUSS //.
  split=> //; try by clear -Ha Hy eA eB; lia.
  by move=> Hc; apply: anchored_union; auto.
have [cV cM ->] := glued_split S g; have [MV MV' _ _] := g.
have le1 := subset_leq_card (setIS S MV); have le2 := subset_leq_card (setIS S MV').
pose y := #|S :&: V'| - #|S :&: M'|.
have rT : reaches (entry T #|S :&: M| (x - y)) (E (S :&: V)).
  by apply: cT => // [/aS/(anchored_side g)//|]; lia.
have rU : reaches (entry U #|S :&: M'| y) (E (S :&: V')).
  apply: cU => // [/aS|]; last lia.
  by rewrite (setUC M) (setUC V); apply: anchored_side (glued_sym g).
rewrite (entry_inside _ Sk Ex) cM; last exact: leq_add (reaches_marked rT) (reaches_marked rU).
apply: (@max_upto_reaches #|S :&: M'|); first by rewrite leq_min leq_addl (reaches_marked rU).
apply: (@max_upto_reaches y); first lia.
by rewrite addnK; apply: reaches_plus (reaches_plus rT rU) (reaches_some _).
Qed.

Lemma fold_describes c (M : tree {set G} -> {set G}) (tab : tree {set G} -> table) l :
  row M l -> (forall h, h \in l -> describes c (tab h) (Vof h) (M h) (M h)) ->
  describes c (foldl (join k) unit_table (map tab l))
    (Vs l) (\bigcup_(h <- l) M h) (\bigcup_(h <- l) M h).
Proof.
elim/last_ind: l => [_ _|l h IH /row_rcons[r g] H].
  by rewrite /Vs !big_nil; apply: unit_describes.
rewrite map_rcons foldl_rcons /Vs -cats1 !big_cat !big_seq1 /=.
apply: join_describes g (IH r _) (H _ _); last by rewrite mem_rcons mem_head.
by move=> g Hg; apply: H; rewrite mem_rcons inE Hg orbT.
Qed.

Lemma close_describes c T i : i \in nodes ts ->
  describes c T (Vs (children i)) (Qs (children i)) (Qs (children i)) ->
  describes c (close k #|Fof i| #|Dof i| #|Qs (children i)| T) (Vof i) (Fof i) (Cof i).
Proof.
move=> Hi [sT cT]; split=> [a x e|S x nS Sk aS Ex].
  rewrite entry_triangle; case: ifP => // /andP[aF _].
  case/max_upto_some=> s Hs /max_upto_some[b Hb].
  have {}Hb : b <= #|Dof i| /\ b <= x - s by move: Hb; case: ifP => _; lia.
  case/plus_some=> m [_ [/sT[A [AV cA mA eA aA]] [<-] ->]].
  have [B [BC cB eB]] := node_extend dec Hi AV aF Hb.1.
  move=> mB; exists (A :|: B); rewrite cB eB mB cA mA; split=> //; try lia.
    by rewrite VofE setUSS.
  by move/aA=> {}aA; rewrite CofE setUC; apply: anchored_union aA (anchored_inside BC).
rewrite (entry_inside _ Sk Ex) ?subset_leq_card ?subsetIr //.
move: Ex; have [-> ->] := node_split dec S Hi => Ex.
have le := subset_leq_card (setIS S (Qs_Vs (children i))).
apply: (@max_upto_reaches #|S :&: Qs (children i)|).
  by rewrite leq_min (subset_leq_card (subsetIr _ _)); lia.
apply: (@max_upto_reaches #|S :&: Dof i|).
  have [->|/(normal_full dec nS Hi)[fF fQ]] := posnP #|S :&: Dof i| => //.
  by rewrite {1}fF {1}fQ !eqxx /= leq_min subset_leq_card ?subsetIr //=; lia.
apply: reaches_plus (reaches_some _); apply: cT => // [/aS|]; last lia.
by rewrite CofE VofE setUC; apply: anchored_side (node_glued dec Hi).
Qed.

Lemma any_anchor T V M N N' : describes false T V M N -> describes false T V M N'.
Proof.
by case=> sT cT; split=> [s x e /sT[S []]|S x nS Sk _]; [exists S | apply: cT].
Qed.

Lemma attach_describes c T V M N : clique N -> M \subset N -> M \subset V ->
  describes c T V M N -> describes c (attach c k T) V M M.
Proof.
move=> K MN MV; case: c; last exact: any_anchor.
case=> sT cT; split=> [a x e|S x nS Sk /(_ isT) aS Ex].
  rewrite entry_triangle; case: ifP => // _; case: ifP => // ax /sT[S [SV cS mS eS aS]].
  exists S; split=> // _; have [a0|] := posnP a.
    by apply: anchored_inside; rewrite (@cards0_eq _ S) ?sub0set //; lia.
  rewrite -mS => /card_gt0P[m /setIP[]].
  exact: connected_anchored (anchored_connected K (aS isT)).
have rT := cT S x nS Sk (fun=> anchored_wider aS MN) Ex.
rewrite (entry_inside _ Sk Ex (reaches_marked rT)); case: ifP => // /andP[/eqP a0 x0].
move: Ex; rewrite (anchored_missing aS) ?cards0; first lia.
by rewrite -setIA (setIidPr MV); apply: cards0_eq.
Qed.

Lemma closed_describes c i : i \in nodes ts ->
  describes c (closed_table c k (sizes i)) (Vof i) (Fof i) (Cof i).
Proof.
move: i; apply: nodes_up => i Hi IH; have r := children_row dec Hi.
rewrite sizesE /= (row_card r) -map_comp; apply: close_describes => //.
apply: (fold_describes r) => h Hh; apply: attach_describes (IH _ Hh).
- exact/(Cof_clique dec)/(nodes_child Hi).
- by rewrite CofE -setUA subsetUl.
- exact: Fof_Vof.
Qed.

Lemma flat_describes c T V M N :
  M \subset V -> describes c T V M N -> describes c (flat k T) V set0 N.
Proof.
move=> MV [sT cT]; split=> [[|s] x e|S x nS Sk aS]; rewrite entry_tabulate //=.
  case: ifP => // _ /max_upto_some[a Ha /sT[S [SV cS _ eS aS]]].
  by exists S; rewrite setI0 cards0; split=> //; lia.
rewrite setI0 cards0 add0n /= => <-; rewrite (leq_trans _ Sk) ?subset_leq_card ?subsetIl //.
have le := subset_leq_card (setIS S MV).
by apply: (max_upto_reaches le); apply: cT; rewrite ?subnKC.
Qed.

Lemma merge_value_optimal j : j <= k -> j <= #|G| ->
  optimal_score G j (merge_value k (map (@sizes G) ts) j).
Proof.
move=> jk jn; pose tab t := flat k (closed_table false k (sizes t)).
have [t /nodes_root Ht|] := @fold_describes false _ tab _ (roots_row dec).
  exact: any_anchor (flat_describes (Fof_Vof t) (closed_describes false Ht)).
rewrite /merge_value -map_comp big1 // (roots_cover dec) => sT cT.
apply: (optimal_by_bounds dec jn) => [S nS cS|e /sT[S [_ cS _ eS _]]].
  by have := cT S j nS; rewrite setI0 setIT cards0 cS; apply.
by exists S; rewrite ?cS.
Qed.

(** A connected set lies in the subtree of a clique that it is anchored at. *)
Lemma topmost_clique S : connected_set S ->
  exists2 i, i \in nodes ts & S \subset Vof i /\ anchored (Cof i) S.
Proof.
move=> cS; have [->|[u uS]] := set_0Vmem S.
  have [i Hi sub] := clique_in_node dec (@clique_empty G).
  by exists i; rewrite ?sub0set //; split=> //; apply: anchored_inside.
have /VsP[t Ht ut] : u \in Vs ts by rewrite (roots_cover dec).
have : S \subset Vof t.
  by case: (roots_row dec) => _ /(_ _ Ht) st _; apply: connected_sealed st cS _ uS ut; sets.
move: t {Ht ut}(nodes_root Ht); apply: nodes_up => i Hi IH SV.
have [d|/pred0Pn[m /andP[mS mC]]] := boolP [disjoint S & Cof i]; last first.
  by exists i => //; split=> //; apply: connected_anchored mS mC.
rewrite VofE in SV; rewrite CofE in d.
have /VsP[h Hh uh] : u \in Vs (children i) by members u.
apply: (IH _ Hh); apply: connected_sealed (node_sealed dec (nodes_child Hi Hh)) cS _ uS uh.
by have FQ := Fof_Qs Hh; sets.
Qed.

Lemma nodes_sizes (l : seq (tree {set G})) :
  nodes (map (@sizes G) l) = map (@sizes G) (nodes l).
Proof.
have step l' : {in l', forall t, subtrees (sizes t) = map (@sizes G) (subtrees t)} ->
    nodes (map (@sizes G) l') = map (@sizes G) (nodes l').
  by move=> H; rewrite /nodes map_flatten -!map_comp; congr flatten; apply/eq_in_map.
apply: (step) => t _; elim/children_ind: t => t /step IH.
by rewrite !subtreesE map_rcons -IH {1}sizesE.
Qed.

Lemma connected_value_attained j e : connected_value k (map (@sizes G) ts) j = Some e ->
  exists S, [/\ #|S| = j, connected_set S & e <= E S].
Proof.
rewrite /connected_value nodes_sizes -map_comp => /max_over_some[_ /mapP[i Hi ->]].
have [sT _] := flat_describes (Fof_Vof i) (closed_describes true Hi).
case/sT=> S [_ cS _ eS /(_ isT) aS]; exists S; split=> //.
exact: anchored_connected (Cof_clique dec Hi) aS.
Qed.

Lemma connected_value_reaches S : #|S| <= k -> connected_set S ->
  reaches (connected_value k (map (@sizes G) ts) #|S|) (E S).
Proof.
have [S' [nS <- eS kS]] := normalise dec S => Sk /kS/topmost_clique[i Hi [SV aS]].
apply: reaches_le eS; rewrite /connected_value nodes_sizes -map_comp.
apply: max_over_reaches (map_f _ Hi) _.
have [_ /(_ S' #|S'| nS Sk)] := flat_describes (Fof_Vof i) (closed_describes true Hi).
by rewrite setI0 cards0 (setIidPl SV); apply.
Qed.

End MergeProof.
