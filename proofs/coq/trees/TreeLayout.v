(** * What a decomposition says about the edges

    Each subtree touches the rest of the graph only through its F, and some
    optimum takes private vertices last. *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import MoreStatements TreeTables.
From Dks Require Import TreeTableFacts TreeEdges TreeConnected.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Layout.
Variable G : graph.
Implicit Types (S : {set G}) (i h t : tree {set G}) (l ts : seq (tree {set G})).

(** The vertices of a subtree, of several, and the union of their F. *)
Definition Vof t : {set G} := \bigcup_(i <- subtrees t) (Fof i :|: Dof i).
Definition Vs l : {set G} := \bigcup_(h <- l) Vof h.
Definition Qs l : {set G} := \bigcup_(h <- l) Fof h.

(** How many of the F_i and D_i of a list hold v. *)
Definition owners (v : G) l := \sum_(i <- l) ((v \in Fof i) + (v \in Dof i)).

Lemma CofE i : Cof i = Fof i :|: Dof i :|: Qs (children i).
Proof. by []. Qed.

Lemma VofE t : Vof t = Vs (children t) :|: (Fof t :|: Dof t).
Proof. by rewrite /Vof subtreesE -cats1 big_cat big_seq1 /= big_flatten big_map. Qed.

Lemma VsP v l : reflect (exists2 h, h \in l & v \in Vof h) (v \in Vs l).
Proof. by rewrite in_bigcup; apply: hasP. Qed.

Lemma Vof_Vs h l : h \in l -> Vof h \subset Vs l.
Proof. by move=> H; apply/subsetP=> v Hv; apply/VsP; exists h. Qed.

Lemma Fof_Qs h l : h \in l -> Fof h \subset Qs l.
Proof. by move=> H; rewrite /Qs (big_rem h) //= subsetUl. Qed.

Lemma Fof_Vof t : Fof t \subset Vof t.
Proof. by rewrite VofE; sets. Qed.

Lemma Qs_Vs l : Qs l \subset Vs l.
Proof.
by elim: l => [|h l IH]; rewrite /Qs /Vs ?big_nil // !big_cons setUSS ?Fof_Vof.
Qed.

Lemma Cof_Vof t i : i \in subtrees t -> Cof i \subset Vof t.
Proof.
elim/children_ind: t => t IH; rewrite in_subtrees VofE => /predU1P[->|/nodesP[h Hh Hi]].
  by have QV := Qs_Vs (children t); rewrite CofE; sets.
by have CV := IH _ Hh Hi; have VV := Vof_Vs Hh; sets.
Qed.

Lemma owners_cat v l l' : owners v (l ++ l') = owners v l + owners v l'.
Proof. exact: big_cat. Qed.

Lemma owners_tree v t :
  owners v (subtrees t) = owners v (nodes (children t)) + ((v \in Fof t) + (v \in Dof t)).
Proof. by rewrite /owners subtreesE -cats1 big_cat big_seq1. Qed.

Lemma owners_nodes v l : owners v (nodes l) = \sum_(h <- l) owners v (subtrees h).
Proof. by rewrite /owners big_flatten big_map. Qed.

Lemma in_Vof v t : (v \in Vof t) = (0 < owners v (subtrees t)).
Proof.
rewrite in_bigcup /owners; elim: (subtrees t) => [|i l IH]; rewrite ?big_nil //.
by rewrite big_cons /= IH inE !addn_gt0 !lt0b.
Qed.

Lemma in_Vs v l : (v \in Vs l) = (0 < owners v (nodes l)).
Proof.
rewrite owners_nodes /Vs; elim: l => [|h l IH]; rewrite ?big_nil ?inE //.
by rewrite !big_cons inE IH in_Vof addn_gt0.
Qed.

Definition apart l := forall v, owners v (nodes l) <= 1.

Lemma apart_perm l l' : perm_eq l l' -> apart l -> apart l'.
Proof. by move=> p H v; have := H v; rewrite !owners_nodes (perm_big _ p). Qed.

Lemma apart_cons h l : apart (h :: l) -> [/\ apart [:: h], apart l & [disjoint Vof h & Vs l]].
Proof.
move=> H; have {}H v : owners v (subtrees h) + owners v (nodes l) <= 1.
  by have := H v; rewrite nodes_cons owners_cat.
split=> [v|v|]; last apply/pred0P=> v /=; have := H v; rewrite ?nodes1 ?in_Vof ?in_Vs /=; lia.
Qed.

Lemma apart_node t : apart [:: t] ->
  [/\ apart (children t), [disjoint Fof t & Dof t] &
      [disjoint Vs (children t) & Fof t :|: Dof t]].
Proof.
move=> H; split=> [v||]; try apply/pred0P=> v /=; have := H v;
  rewrite nodes1 owners_tree ?in_Vs ?in_setU; case: (v \in Fof t); case: (v \in Dof t); lia.
Qed.

Lemma apart_mem h l : apart l -> h \in l -> apart [:: h].
Proof. by move=> H /perm_to_rem/apart_perm/(_ H)/apart_cons[]. Qed.

Lemma apart_within l h i u : apart l -> h \in l -> u \in Vof h ->
  i \in nodes l -> u \in Cof i -> i \in subtrees h.
Proof.
move=> H Hh uh /nodesP[g Hg Hi] /(subsetP (Cof_Vof Hi)) ug.
have p := perm_to_rem Hh; move: Hg; rewrite (perm_mem p) => /predU1P[<-|/Vof_Vs gV] //.
by have [_ _ d] := apart_cons (apart_perm p H); members u.
Qed.

(** Subtrees side by side, each reached only through its marks M, which
    together form a clique. *)
Definition row (M : tree {set G} -> {set G}) l : Prop :=
  [/\ apart l, forall h, h \in l -> sealed (Vof h) (M h) & clique (\bigcup_(h <- l) M h)].

Lemma sealed_Vs M l : (forall h, h \in l -> sealed (Vof h) (M h)) ->
  sealed (Vs l) (\bigcup_(h <- l) M h).
Proof.
move=> H; split.
  apply/subsetP=> v; rewrite in_bigcup => /hasP[h Hh vM]; apply/VsP; exists h => //.
  by have [/subsetP->] := H _ Hh.
move=> u v /VsP[h Hh uh] vV uv; rewrite in_bigcup; apply/hasP; exists h => //.
by have [_ /(_ u v)->] := H _ Hh => //; apply: contra vV; apply/subsetP/Vof_Vs.
Qed.

Lemma row_cons M h l :
  row M (h :: l) -> row M l /\ glued (Vof h) (M h) (Vs l) (\bigcup_(g <- l) M g).
Proof.
case=> /apart_cons[_ al d] H; rewrite big_cons => K.
have Hl g : g \in l -> sealed (Vof g) (M g) by move=> Hg; apply/H/mem_behead.
split; first by split=> //; apply: clique_subset K (subsetUr _ _).
exact: sealed_glued (H _ (mem_head _ _)) (sealed_Vs Hl) d K.
Qed.

Lemma row_rcons M h l :
  row M (rcons l h) -> row M l /\ glued (Vs l) (\bigcup_(g <- l) M g) (Vof h) (M h).
Proof.
have p : perm_eq (rcons l h) (h :: l) by rewrite perm_rcons.
case=> /(apart_perm p) a H; rewrite (perm_big _ p) => K.
have [|r /glued_sym //] := @row_cons M h l.
by split=> // g; rewrite -(perm_mem p); apply: H.
Qed.

Lemma row_card l : row (@Fof _) l -> sumQ (map (@sizes G) l) = #|Qs l|.
Proof.
elim: l => [|h l IH]; first by rewrite /Qs big_nil cards0.
case/row_cons=> /IH {}IH [FV QV d _]; rewrite /Qs big_cons card_union; last by sets.
by rewrite -IH; case: (h).
Qed.

Lemma sizesE t : sizes t = Node #|Fof t| #|Dof t| (map (@sizes G) (children t)).
Proof. by case: t. Qed.

Variable ts : seq (tree {set G}).
Hypothesis dec : decomposition ts.

Lemma Cof_maximal i : i \in nodes ts -> maximal_clique (Cof i).
Proof. by case: dec => _ H _ _ Hi; apply/H/map_f. Qed.

Lemma Cof_clique i : i \in nodes ts -> clique (Cof i).
Proof. by case/Cof_maximal. Qed.

Lemma clique_in_node S : clique S -> exists2 i, i \in nodes ts & S \subset Cof i.
Proof. by case: dec => _ H _ _ /clique_extends[C /H/mapP[i Hi ->]]; exists i. Qed.

Lemma edge_in_node u v : adj u v -> exists2 i, i \in nodes ts & u \in Cof i /\ v \in Cof i.
Proof.
move=> uv; have [|i Hi] := @clique_in_node [set u; v].
  by move=> x y /set2P[]-> /set2P[]->; rewrite ?eqxx // adj_sym.
by rewrite subUset !sub1set => /andP; exists i.
Qed.

Lemma roots_apart : apart ts.
Proof. by case: dec => H _ _ _ v; rewrite /owners H. Qed.

Lemma roots_cover : Vs ts = setT.
Proof. by case: dec => H _ _ _; apply/setP=> v; rewrite in_Vs inE /owners H. Qed.

Lemma node_apart t : t \in nodes ts -> apart [:: t].
Proof.
move: t; apply: nodes_down => [t|i h /apart_node[+ _ _]]; apply: apart_mem.
exact: roots_apart.
Qed.

Lemma node_within t : t \in nodes ts -> forall i u,
  u \in Vof t -> u \notin Fof t -> i \in nodes ts -> u \in Cof i -> i \in subtrees t.
Proof.
pose P t := forall i u,
  u \in Vof t -> u \notin Fof t -> i \in nodes ts -> u \in Cof i -> i \in subtrees t.
move=> Ht; suff [] : t \in nodes ts /\ P t by [].
move: t Ht; apply: nodes_down => [t Ht|t h [Ht IH] Hh].
  by split=> [|i u ut _]; [exact: nodes_root | exact: apart_within roots_apart Ht ut].
split=> [|i u uh uF Hi ui]; first exact: nodes_child Hh.
have [al _ d] := apart_node (node_apart Ht); have hV := Vof_Vs Hh.
have : i \in subtrees t by apply: (IH i u) => //; rewrite ?VofE; members u.
rewrite in_subtrees => /predU1P[Ei|Hi']; last exact: apart_within al Hh uh Hi' ui.
have p := perm_to_rem Hh; have [_ _ d'] := apart_cons (apart_perm p al).
have QV := Qs_Vs (rem h (children t)).
by move: ui; rewrite Ei /Cof (perm_big _ p) big_cons /= -/(Qs _); members u.
Qed.

Lemma node_sealed t : t \in nodes ts -> sealed (Vof t) (Fof t).
Proof.
move=> Ht; split=> [|u v ut + /edge_in_node[i Hi [ui vi]]]; first exact: Fof_Vof.
by apply: contraR => uF; apply: subsetP (Cof_Vof (node_within Ht ut uF Hi ui)) _ vi.
Qed.

Lemma roots_row : row (fun=> set0) ts.
Proof.
split; [exact: roots_apart | | by rewrite big1 //; apply: clique_empty].
move=> t Ht; split=> [|u v ut + /edge_in_node[i Hi [ui vi]]]; first exact: sub0set.
by rewrite (subsetP (Cof_Vof (apart_within roots_apart Ht ut Hi ui))).
Qed.

Lemma children_row i : i \in nodes ts -> row (@Fof _) (children i).
Proof.
move=> Hi; split; first by case: (apart_node (node_apart Hi)).
  by move=> h /(nodes_child Hi)/node_sealed.
exact: clique_subset (Cof_clique Hi) (subsetUr _ _).
Qed.

Lemma node_disjoint i : i \in nodes ts -> [disjoint Fof i & Dof i].
Proof. by case/node_apart/apart_node. Qed.

Lemma node_glued i : i \in nodes ts ->
  glued (Vs (children i)) (Qs (children i)) (Fof i :|: Dof i) (Fof i :|: Dof i).
Proof.
move=> Hi; apply: sealed_glued => //.
- by case: (children_row Hi) => _ /sealed_Vs.
- by case: (apart_node (node_apart Hi)).
- by rewrite setUC; apply: Cof_clique.
Qed.

(** Adding a vertices of F_i and b of D_i to a set from below. *)
Lemma node_extend i (A : {set G}) a b : i \in nodes ts ->
  A \subset Vs (children i) -> a <= #|Fof i| -> b <= #|Dof i| -> exists B : {set G},
  [/\ B \subset Fof i :|: Dof i, #|A :|: B| = #|A| + (a + b),
      E (A :|: B) = E A + ('C(a + b, 2) + (a + b) * #|A :&: Qs (children i)|) &
      #|(A :|: B) :&: Fof i| = a].
Proof.
move=> Hi AV /set_of_size[X XF <-] /set_of_size[Y YD <-]; have d := node_disjoint Hi.
have g := node_glued Hi; have sub := setUSS XF YD; exists (X :|: Y).
have [-> _ ->] := glued_union g AV sub; rewrite (setIidPl sub) (@E_of_clique _ (X :|: Y)).
  rewrite card_union; last by sets.
  by rewrite mulnC !addnA; split=> //; case: g => _ _ dV _; apply: eq_card; apply/setP; sets.
by apply: clique_subset (Cof_clique Hi) _; rewrite CofE; sets.
Qed.

Lemma node_split S i : i \in nodes ts ->
  let m := #|S :&: Fof i| + #|S :&: Dof i| in
  #|S :&: Vof i| = #|S :&: Vs (children i)| + m /\
  E (S :&: Vof i) = E (S :&: Vs (children i)) + ('C(m, 2) + m * #|S :&: Qs (children i)|).
Proof.
move=> Hi /=; rewrite VofE; have [-> _ ->] := glued_split S (node_glued Hi).
rewrite (@E_of_clique _ (S :&: (_ :|: _))).
  by rewrite setIUr card_union; [rewrite mulnC !addnA | have d := node_disjoint Hi; sets].
by apply: clique_subset (Cof_clique Hi) _; rewrite CofE; sets.
Qed.

(** A vertex of D_i lies in no other clique. *)
Lemma private_vertex t i u :
  t \in nodes ts -> i \in nodes ts -> u \in Dof t -> u \in Cof i -> i = t.
Proof.
move=> Ht Hi uD ui; have [_ d d'] := apart_node (node_apart Ht).
have : i \in subtrees t by apply: (node_within Ht _ _ Hi ui); rewrite ?VofE; members u.
rewrite in_subtrees => /predU1P[//|/nodesP[h /Vof_Vs hV /Cof_Vof iV]].
by members u.
Qed.

(** S takes a vertex of D_i only if it has all the rest of C_i. *)
Definition normal S : Prop :=
  forall i, i \in nodes ts -> 0 < #|S :&: Dof i| -> Cof i :\: Dof i \subset S.

Lemma normal_full S i : normal S -> i \in nodes ts -> 0 < #|S :&: Dof i| ->
  #|S :&: Fof i| = #|Fof i| /\ #|S :&: Qs (children i)| = #|Qs (children i)|.
Proof.
move=> nS Hi /(nS _ Hi); rewrite CofE => sub; have d := node_disjoint Hi.
by have [QV _ dV _] := node_glued Hi; split; apply: eq_card; apply/setP; sets.
Qed.

Lemma normalise S : exists S',
  [/\ normal S', #|S'| = #|S|, E S <= E S' & connected_set S -> connected_set S'].
Proof.
pose D := \bigcup_(i <- nodes ts) Dof i.
have [n] := ubnP #|S :&: D|; elim: n S => // n IH S Hn.
have [/allP H|/allPn[i Hi]] :=
  boolP (all (fun i => (0 < #|S :&: Dof i|) ==> (Cof i :\: Dof i \subset S)) (nodes ts)).
  by exists S; split=> // i /H/implyP.
rewrite negb_imply => /andP[/card_gt0P[y /setIP[yS yi]] /subsetPn[x /setDP[xC xi] xS]].
have dom : dominates x y.
  move=> v /edge_in_node[j Hj [yj]]; rewrite (private_vertex Hi Hj yi yj) eq_sym.
  exact: (Cof_clique Hi).
have xD : x \notin D.
  rewrite in_bigcup; apply/hasPn=> j Hj; apply: contra xi => xj.
  by rewrite (private_vertex Hj Hi xj xC).
have yD : y \in S :&: D by rewrite inE yS in_bigcup; apply/hasP; exists i.
have [|S' [nS cS eS kS]] := IH (x |: S :\ y).
  rewrite (cardsD1 y) yD in Hn; apply: leq_ltn_trans (Hn : #|S :&: D :\ y| < n).
  by apply: subset_leq_card; rewrite -sub1set in xC; rewrite -disjoints1 in xD; sets.
exists S'; split=> //.
- by rewrite cS cardsU1 (cardsD1 y S) yS !inE (negPf xS) andbF.
- exact: leq_trans (E_trade dom yS xS) eS.
- by move/(connected_trade dom yS).
Qed.

(** A score is optimal if it reaches every normal set and, where finite, is
    reached by a set of at most k vertices. *)
Lemma optimal_by_bounds k x : k <= #|G| ->
  (forall S, normal S -> #|S| = k -> reaches x (E S)) ->
  (forall e, x = Some e -> exists2 S : {set G}, #|S| <= k & e <= E S) ->
  optimal_score G k x.
Proof.
rewrite -cardsT => Hk up low.
have {}up S : #|S| = k -> reaches x (E S).
  have [S' [nS <- eS _]] := normalise S.
  by move/(up _ nS)/reaches_le; apply.
have [S0 _ /up] := set_of_size Hk; case: x up low => // e up /(_ e erefl)[A cA eA] _.
have [|S [/E_monotone AS _ cS]] := @set_between _ A _ k (subsetT A); first by rewrite cA.
have Ee : e = E S by have /= := up S cS; lia.
by exists S; rewrite ?Ee //; split=> // S' /up; rewrite Ee.
Qed.

End Layout.
