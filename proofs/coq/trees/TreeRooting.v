(** * From the clique graph to a rooted decomposition *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import MoreStatements TreeTables.
From Dks Require Import TreeTableFacts TreeEdges TreeLayout.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Rooting.
Variable G : graph.
Implicit Types (C X Y F : {set G}) (A : {set {set G}}).
Implicit Types (i h t : tree {set G}) (l : seq (tree {set G})).

Lemma meets_sym X Y : meets X Y = meets Y X.
Proof. by rewrite /meets eq_sym setIC. Qed.

Lemma meets_at v X Y : X != Y -> v \in X -> v \in Y -> meets X Y.
Proof. by rewrite /meets => -> vX vY; apply/set0Pn; exists v; rewrite inE vX. Qed.

Lemma meets_child i h :
  h \in children i -> Fof h != set0 -> Cof i != Cof h -> meets (Cof i) (Cof h).
Proof.
move=> /Fof_Qs FQ /set0Pn[v vF] ne; apply: (meets_at (v := v) ne); rewrite CofE; members v.
Qed.

Definition cliques_of l := map (@Cof G) (nodes l).
Definition linked l := all (fun i => all (fun h => Fof h != set0) (children i)) (nodes l).

Lemma Vs_cliques v l : reflect (exists2 X, X \in cliques_of l & v \in X) (v \in Vs l).
Proof.
apply: (iffP (VsP _ _)) => [[t Ht]|[_ /mapP[i /nodesP[t Ht /Cof_Vof/subsetP H] ->] /H]].
  rewrite in_bigcup => /hasP[i Hi vi]; exists (Cof i); last by rewrite CofE in_setU vi.
  by apply/map_f/nodesP; exists t.
by exists t.
Qed.

Definition maximal_cliques : {set {set G}} := [set C | maxset (@is_clique G) C].

Lemma maximal_cliquesP C : reflect (maximal_clique C) (C \in maximal_cliques).
Proof. by rewrite inE; apply: is_maximalP. Qed.

(** The trees l decompose some whole components of the clique graph on A. *)
Definition spans A l : Prop :=
  [/\ apart l, uniq (cliques_of l), linked l, {subset cliques_of l <= A} &
      forall X Y, X \in cliques_of l -> Y \in A -> meets X Y -> Y \in cliques_of l].

Definition can_root A C F : Prop :=
  [/\ C \in A, F \subset C & forall Y, Y \in A -> Y != C -> [disjoint F & Y]].

Definition rootable A : Prop :=
  forall C F, can_root A C F -> exists t, [/\ spans A [:: t], Cof t = C & Fof t = F].

Lemma spans_cons A l t :
  spans A l -> spans [set X in A | X \notin cliques_of l] [:: t] -> spans A (t :: l).
Proof.
case=> al ul ll sl cl [at_ ut lt st ct].
have En : nodes (t :: l) = nodes [:: t] ++ nodes l by rewrite nodes1.
have Ec : cliques_of (t :: l) = cliques_of [:: t] ++ cliques_of l by rewrite -map_cat -En.
split.
- move=> v; suff : ~~ ((v \in Vs [:: t]) && (v \in Vs l)).
    by have := al v; have := at_ v; rewrite !in_Vs En owners_cat; lia.
  apply/andP=> -[/Vs_cliques[X /st/setIdP[XA Xl] vX] /Vs_cliques[Y Yl vY]].
  by case/negP: (Xl); apply: cl (Yl) XA (meets_at _ vY vX); apply: contraNneq Xl => <-.
- rewrite Ec uniq_catC cat_uniq ul ut andbT; apply/hasPn=> X.
  by case/st/setIdP.
- by rewrite /linked En all_cat; apply/andP.
- by move=> X; rewrite Ec mem_cat => /orP[/st/setIdP[]|/sl].
move=> X Y; rewrite Ec !mem_cat => /orP[] HX YA XY; last by rewrite (cl X Y) ?orbT.
have [|Yl] := boolP (Y \in cliques_of l); rewrite ?orbT // (ct X Y) //.
by rewrite inE YA.
Qed.

Lemma forest_from A (Fn : {set G} -> {set G}) (R : seq {set G}) :
  (forall B : {set {set G}}, B \subset A -> rootable B) ->
  (forall C, C \in R -> can_root A C (Fn C)) ->
  exists l, [/\ spans A l, {subset R <= cliques_of l} &
                forall h, h \in l -> Cof h \in R /\ Fof h = Fn (Cof h)].
Proof.
move=> H; elim: R => [_|C R IH HR].
  by exists [::]; split=> //; split=> // v; rewrite /owners big_nil.
have [X HX|l [sp Rl roots]] := IH; first exact/HR/mem_behead.
have {}roots h : h \in l -> Cof h \in C :: R /\ Fof h = Fn (Cof h).
  by case/roots=> hR; rewrite inE hR orbT.
have [Cl|Cl] := boolP (C \in cliques_of l).
  by exists l; split=> // X /predU1P[->|/Rl].
have [CA FC d] := HR _ (mem_head _ _).
have [||t [st Ct Ft]] := H [set X in A | X \notin cliques_of l] _ C (Fn C).
- by apply/subsetP=> X /setIdP[].
- by split=> // [|Y /setIdP[/d]]; rewrite // inE CA.
exists (t :: l); split; first exact: spans_cons.
  rewrite /cliques_of nodes_cons map_cat => X /predU1P[->|/Rl Xl]; rewrite mem_cat ?Xl ?orbT //.
  by rewrite -Ct map_f ?subtrees_self.
by move=> h /predU1P[->|/roots//]; rewrite Ct mem_head.
Qed.

Definition meets_in A := [rel X Y | (Y \in A) && meets X Y].

Lemma spans_connect A l t i : spans A l -> t \in l -> i \in subtrees t ->
  connect (meets_in A) (Cof t) (Cof i).
Proof.
case=> _ _ /allP ll sl _ /nodes_root Ht; rewrite -nodes1 => Hi.
suff [] : i \in nodes l /\ connect (meets_in A) (Cof t) (Cof i) by [].
move: i Hi; apply: nodes_down => [_ /[!inE]/eqP->//|i h [Hi ti] Hh].
have hl := nodes_child Hi Hh; split=> //; apply: connect_trans ti _.
have [->//|ne] := eqVneq (Cof i) (Cof h); apply: connect1.
by rewrite /= sl ?map_f // meets_child // (allP (ll _ Hi)).
Qed.

Section Acyclic.
Hypothesis acyclic : forest_of_cliques G.

(** Two neighbours of C are joined only through C. *)
Lemma no_detour A C X Y : A \subset maximal_cliques -> C \in A -> X \in A :\ C ->
  meets C X -> meets C Y -> connect (meets_in (A :\ C)) X Y -> Y = X.
Proof.
move=> /subsetP Am CA XA CX CY /connectP[q /shortenP[p pp up _] EY] {q}.
have pA : all (fun Z => Z \in A :\ C) (X :: p).
  by rewrite /= XA; elim: p (X) pp {up EY} => //= Z p IH W /andP[/andP[-> _] /IH].
suff : size [:: C, X & p] <= 2 by case: (p) EY.
apply: acyclic.
- by move=> Z /predU1P[->|/(allP pA)/setD1P[_ ZA]]; apply/maximal_cliquesP/Am.
- by rewrite cons_uniq up andbT; apply/negP=> /(allP pA); rewrite setD11.
rewrite /= CX rcons_path -EY meets_sym CY andbT.
by apply: sub_path pp => U W /andP[].
Qed.

Lemma all_rootable A : A \subset maximal_cliques -> rootable A.
Proof.
have [n] := ubnP #|A|; elim: n A => // n IH A An Am C F [CA FC dF].
have [||l [sp Rl roots]] := @forest_from (A :\ C) (setI C) (enum [set X in A :\ C | meets C X]).
- move=> B BA; apply: IH; last exact: subset_trans BA (subset_trans (subD1set _ _) Am).
  by apply: leq_ltn_trans (subset_leq_card BA) _; rewrite (cardsD1 C) CA in An.
- move=> X; rewrite mem_enum => /setIdP[XA CX]; split=> // [|Y YA YX]; first exact: subsetIr.
  apply/pred0P=> v /=; apply/andP=> -[/setIP[vC vX] vY]; case/eqP: (YX).
  apply: no_detour Am CA XA CX (meets_at _ vC vY) (connect1 _).
    by rewrite eq_sym; case/setD1P: YA.
  by rewrite /= YA (meets_at _ vX vY) // eq_sym.
have {}roots h : h \in l -> [/\ Cof h \in A :\ C, meets C (Cof h) & Fof h = C :&: Cof h].
  by case/roots; rewrite mem_enum => /setIdP[].
have [al ul ll sl cl] := sp.
have QC : Qs l \subset C.
  by apply/subsetP=> v; rewrite in_bigcup => /hasP[h /roots[_ _ ->] /setIP[]].
have CQ : C :&: Vs l \subset Qs l.
  apply/subsetP=> v /setIP[vC /Vs_cliques[_ /mapP[i Hi ->] vi]].
  have /setD1P[iC _] := sl _ (map_f _ Hi); case/nodesP: Hi => h Hh Hi.
  have [hA Ch Fh] := roots _ Hh; apply: (subsetP (Fof_Qs Hh)); rewrite Fh inE vC.
  by rewrite -(no_detour Am CA hA Ch _ (spans_connect sp Hh Hi)) // (meets_at _ vC) // eq_sym.
have FV : [disjoint F & Vs l].
  apply/pred0P=> v /=; apply/andP=> -[vF /Vs_cliques[Y /sl/setD1P[YC YA]]].
  by rewrite (disjointFr (dF _ YA YC)).
pose t := Node F (C :\: F :\: Qs l) l.
have Ct : Cof t = C by rewrite CofE /=; sets.
have Ec : cliques_of [:: t] = rcons (cliques_of l) C.
  by rewrite /cliques_of nodes1 subtreesE map_rcons Ct.
exists t; split=> //; split; rewrite ?Ec.
- move=> v; rewrite nodes1 owners_tree /=; have := al v.
  have : ~~ ((v \in F) && (v \in C :\: F :\: Qs l)) by members v.
  have : (v \in Vs l) ==> ~~ (v \in F) && ~~ (v \in C :\: F :\: Qs l) by members v.
  by rewrite in_Vs; case: (v \in F) (v \in _ :\: _) (owners _ _) => [] [] [|[]].
- by rewrite rcons_uniq ul andbT; apply/negP=> /sl; rewrite setD11.
- rewrite /linked nodes1 subtreesE all_rcons; apply/andP; split=> //.
  by apply/allP=> h /roots[_ /andP[_ ?] ->].
- by move=> X; rewrite mem_rcons => /predU1P[->|/sl/setD1P[]].
move=> X Y + YA; rewrite !mem_rcons !in_cons; have [//|YC /=] := eqVneq Y C.
have YA' : Y \in A :\ C by apply/setD1P.
case/predU1P=> [-> CY|Xl]; last exact: cl.
by apply: Rl; rewrite mem_enum inE YA'.
Qed.

Lemma spans_decomposition l : spans maximal_cliques l ->
  {subset maximal_cliques <= cliques_of l} -> decomposition l.
Proof.
case=> al ul ll sl _ all; split=> // [v|C]; last first.
  by split=> [/maximal_cliquesP/all|/sl/maximal_cliquesP].
apply/eqP; rewrite eqn_leq al -/(owners v _) -in_Vs; apply/Vs_cliques.
by have [C /maximal_cliquesP/all] := clique_extends (@clique_single _ v); rewrite sub1set; exists C.
Qed.

Lemma forest_decomposition : exists l, decomposition l.
Proof.
have [|l [sp Rl _]] := @forest_from _ (fun=> set0) (enum maximal_cliques) all_rootable.
  by move=> C; rewrite mem_enum; split=> // [|Y _ _]; sets.
by exists l; apply: spans_decomposition => // C HC; rewrite Rl ?mem_enum.
Qed.

(** A path that cannot be prolonged ends at a leaf. *)
Lemma leaf_exists : exists2 C, C \in maximal_cliques &
  exists X, forall Y, Y \in maximal_cliques -> meets C Y -> Y = X.
Proof.
have [C /maximal_cliquesP Cm _] := clique_extends (@clique_empty G).
suff /(_ C [::]) : forall C p, {subset C :: p <= maximal_cliques} -> uniq (C :: p) ->
    path (@meets G) C p -> exists2 C, C \in maximal_cliques &
    exists X, forall Y, Y \in maximal_cliques -> meets C Y -> Y = X.
  by apply=> // X /predU1P[->|].
move=> {Cm}C p; have [n] := ubnP (#|{: {set G}}| - size p); elim: n C p => // n IH C p Hn pm up pp.
have [/forall_inP H|/forall_inPn[Y Ym]] :=
  boolP [forall Y in maximal_cliques, meets C Y ==> (Y == head C p)].
  by exists C; rewrite ?pm ?mem_head //; exists (head C p) => Y /H/implyP HY /HY/eqP.
rewrite negb_imply => /andP[CY Yh]; apply: (IH Y (C :: p)).
- by have := max_card (mem (C :: p)); rewrite (card_uniqP up) /=; move: #|_| Hn => m; lia.
- by move=> Z /predU1P[->|/pm].
- rewrite cons_uniq up andbT inE negb_or eq_sym; case/andP: (CY) => -> _ /=.
  apply/negP=> Yp; case/path.splitP: Yp pm up pp Yh => p1 p2.
  rewrite -cat_cons cat_uniq cat_path => pm /andP[up _] /andP[pp _].
  suff : size (C :: rcons p1 Y) <= 2 by case: (p1) => [|? [|? ?]]; rewrite //= eqxx.
  apply: acyclic up _; last by rewrite /= rcons_path pp last_rcons meets_sym.
  by move=> Z HZ; apply/maximal_cliquesP/pm; rewrite mem_cat HZ.
by rewrite /= meets_sym CY.
Qed.

End Acyclic.

Lemma private_exists C X : 0 < #|G| -> C \in maximal_cliques ->
  (forall Y, Y \in maximal_cliques -> meets C Y -> Y = X) ->
  exists v, can_root maximal_cliques C [set v].
Proof.
move=> /card_gt0P[w _] Cm H; have /maximal_cliquesP[_ mx] := Cm.
suff [v vC Hv] : exists2 v, v \in C & (X \in maximal_cliques -> X != C -> v \notin X).
  exists v; split; rewrite ?sub1set // => Y Ym YC; rewrite disjoints1; apply/negP=> vY.
  have EY : Y = X by apply: H Ym (meets_at _ vC vY); rewrite eq_sym.
  by move: Hv; rewrite -EY vY => /(_ Ym YC).
have [CX|/subsetPn[v vC vX]] := boolP (C \subset X); last by exists v.
have [v vC] : exists v, v \in C.
  have [C0|[v vC]] := set_0Vmem C; last by exists v.
  by exists w; rewrite -(mx _ (@clique_single _ w)) ?set11 // C0 sub0set.
by exists v => // /maximal_cliquesP[K _]; rewrite (mx _ K CX) eqxx.
Qed.

Lemma children_meet l i : decomposition l -> i \in nodes l ->
  [/\ all_maximal (map (@Cof G) (children i)), uniq (map (@Cof G) (children i)) &
      all (meets (Cof i)) (map (@Cof G) (children i))].
Proof.
move=> dec Hi; have [_ _ ul /allP ll] := dec.
have := subseq_uniq (map_subseq _ (family_subseq Hi (roots_subseq _))) ul.
rewrite map_rcons rcons_uniq => /andP[ni ui]; split=> //.
  by move=> _ /mapP[h /(nodes_child Hi)/(Cof_maximal dec) ? ->].
apply/allP=> _ /mapP[h Hh ->]; rewrite meets_child ?(allP (ll _ Hi)) //.
by apply: contraNneq ni => ->; apply: map_f.
Qed.

Lemma tree_decomposition : tree_of_cliques G -> exists t, rooted_at_leaf t.
Proof.
case=> n0 acyclic conn; have [C Cm [X leaf]] := leaf_exists acyclic.
have [v /(all_rootable acyclic (subxx _))[t [sp Ct Ft]]] := private_exists n0 Cm leaf.
have Ht := nodes_root (mem_head t [::]).
have dec : decomposition [:: t].
  apply: (spans_decomposition sp) => Y /maximal_cliquesP Ym; have [_ _ _ _ cl] := sp.
  have [p [pm pp <-]] := conn _ _ (elimT (maximal_cliquesP _) Cm) Ym.
  have : C \in cliques_of [:: t] by rewrite -Ct map_f.
  elim: p (C) pm pp => // Z p IH W pm /andP[WZ pp] HW.
  apply: IH pp (cl _ _ HW _ WZ); last exact/maximal_cliquesP/pm/mem_head.
  by move=> U HU; apply/pm/mem_behead.
exists t; split; rewrite ?Ft ?cards1 //; have [cm uc /allP mc] := children_meet dec Ht.
rewrite -(size_map (@Cof G)); apply: (uniq_leq_size (s2 := [:: X]) uc) => Y HY.
by rewrite inE (leaf Y) // -?Ct ?mc //; apply/maximal_cliquesP/cm.
Qed.

Lemma path_one_child t : path_of_cliques G -> rooted_at_leaf t ->
  all (fun i => size (children i) <= 1) (nodes [:: t]).
Proof.
case=> _ deg [dec t1 _]; apply/allP=> i Hi.
have [/[!inE]/eqP->//|[f Hf Hif]] := nodes_parent Hi.
have [cm _ mc] := children_meet dec Hi; have [_ _ /allP mf] := children_meet dec Hf.
rewrite -ltnS -(size_map (@Cof G)); apply: (deg (Cof i) (Cof f :: map _ _)).
- by move=> X /predU1P[->|/predU1P[->|/cm//]]; apply: (Cof_maximal dec).
- have [_ _ ul _] := dec; rewrite cons_uniq -rcons_uniq -map_rcons.
  apply: subseq_uniq ul; apply/map_subseq/(family_subseq Hf).
  apply: subseq_trans (subseq_rcons _ i) _.
  exact: family_subseq (nodes_root Hif) (roots_subseq _).
by rewrite /= mc meets_sym mf ?map_f.
Qed.

End Rooting.
