(** * Counting the edges of vertex sets that are glued along a clique *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import MoreStatements TreeTableFacts.
From Dks Require Export GraphFacts.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Sets.
Variable T : finType.
Implicit Types A B : {set T}.

Lemma subset_at x A B : A \subset B -> (x \in A) ==> (x \in B).
Proof. by move/subsetP=> H; apply/implyP/H. Qed.

Lemma disjoint_at x A B : [disjoint A & B] -> ~~ ((x \in A) && (x \in B)).
Proof. by move=> H; apply/andP=> -[/(disjointFr H)->]. Qed.

Lemma card_union A B : [disjoint A & B] -> #|A :|: B| = #|A| + #|B|.
Proof. by move/disjoint_setI0=> H; rewrite -cardsUI H cards0 addn0. Qed.

Lemma set_add_ind (P : {set T} -> Prop) :
  P set0 -> (forall x A, x \notin A -> P A -> P (x |: A)) -> forall A, P A.
Proof.
move=> P0 PS A; have [n] := ubnP #|A|; elim: n A => // n IH A.
have [->|[x Hx]] := set_0Vmem A => //; rewrite (cardsD1 x) Hx => HA.
by rewrite -(setD1K Hx); apply: PS; [rewrite setD11 | apply: IH].
Qed.

Lemma set_between A B n : A \subset B -> #|A| <= n <= #|B| ->
  exists S : {set T}, [/\ A \subset S, S \subset B & #|S| = n].
Proof.
move=> AB; elim: n => [|n IH] Hn; first by exists A; split=> //; lia.
have [<-|Ne] := eqVneq #|A| n.+1; first by exists A.
have [|S [AS SB cS]] := IH; first lia.
have /subsetPn[x xB xS] : ~~ (B \subset S) by apply/negP=> /subset_leq_card; lia.
by exists (x |: S); rewrite subsetU ?AS ?orbT // subUset sub1set xB cardsU1 xS cS.
Qed.

Lemma set_of_size B n : n <= #|B| -> exists2 S : {set T}, S \subset B & #|S| = n.
Proof.
by move=> H; have [|S []] := @set_between _ B n (sub0set _); [rewrite cards0 | exists S].
Qed.

Lemma in_bigcup (I : Type) (r : seq I) (F : I -> {set T}) x :
  (x \in \bigcup_(i <- r) F i) = has (fun i => x \in F i) r.
Proof. by elim: r => [|i r IH]; rewrite ?big_nil ?big_cons inE ?IH. Qed.

End Sets.

(** [members x] decides a goal about membership of x, from what the context
    says of x and from its inclusions and disjointnesses. *)
Ltac members x :=
  repeat match goal with
  | H : is_true (_ \subset _) |- _ => move: (subset_at x H); clear H
  | H : is_true [disjoint _ & _] |- _ => move: (disjoint_at x H); clear H
  | H : is_true (x \in _) |- _ => move: H
  | H : is_true (x \notin _) |- _ => move: H
  end;
  rewrite ?(in_setU, in_setI, in_setD, in_set0, in_setT);
  repeat match goal with
  | |- context [in_mem x ?A] => case: (in_mem x A); rewrite //=
  end; done.

(** [sets] does the same for an equation, inclusion or disjointness of sets. *)
Ltac sets :=
  let x := fresh "x" in
  lazymatch goal with
  | |- is_true (_ \subset _) => apply/subsetP=> x
  | |- is_true [disjoint _ & _] => rewrite -setI_eq0; apply/eqP/setP=> x
  | |- _ = _ => apply/setP=> x
  end; members x.

Section Edges.
Variable G : graph.
Implicit Types S A B C V M : {set G}.

Lemma E_empty : E (set0 : {set G}) = 0.
Proof. by apply: eq_card0 => e; apply/edgesP=> -[x [y []]]; rewrite inE. Qed.

Lemma E_monotone A B : A \subset B -> E A <= E B.
Proof.
move/subsetP=> AB; apply/subset_leq_card/subsetP=> e /edgesP[x [y [xA yA xy ->]]].
by apply/edgesP; exists x, y; split; auto.
Qed.

Lemma E_insert x S : x \notin S -> E (x |: S) = E S + \sum_(y in S) adj x y.
Proof.
move=> xS; pose N := [set y in S | adj x y]; rewrite /E.
have -> : edges (x |: S) = edges S :|: [set [set x; y] | y in N].
  apply/setP=> e; apply/edgesP/setUP.
    case=> u [v [/setU1P[->|uS] /setU1P[->|vS] uv ->]].
    - by rewrite adj_irrefl in uv.
    - by right; apply/imsetP; exists v; rewrite // inE vS.
    - by right; apply/imsetP; exists u; rewrite 1?setUC // inE uS adj_sym.
    - by left; apply/edgesP; exists u, v.
  case=> [/edgesP[u [v [uS vS uv ->]]]|/imsetP[y /setIdP[yS xy] ->]].
    by exists u, v; rewrite !setU1r.
  by exists x, y; rewrite setU11 setU1r.
rewrite card_union; last first.
  apply/pred0P=> e /=; apply/andP=> -[/edgesP[u [v [uS vS _ ->]]] /imsetP[y _ Ey]].
  by have := set21 x y; rewrite -Ey => /set2P[] Ex; rewrite Ex ?uS ?vS in xS.
rewrite card_in_imset; last first.
  move=> y z /setIdP[yS _] _ Eyz; have := set22 x y; rewrite Eyz => /set2P[] // Ey.
  by rewrite -Ey yS in xS.
by rewrite -sum1dep_card big_mkcondr.
Qed.

Lemma E_union A B : [disjoint A & B] ->
  E (A :|: B) = E A + E B + \sum_(x in A) \sum_(y in B) adj x y.
Proof.
elim/set_add_ind: A => [|x A xA IH] dAB; first by rewrite set0U E_empty big_set0 addn0.
have dA : [disjoint A & B] by sets.
have xB : x \notin B by rewrite (disjointFr dAB) ?setU11.
rewrite -setUA !E_insert ?in_setU ?negb_or ?xA // IH // big_setU1 //=.
rewrite (eq_bigl [predU A & B] (fun y => adj x y : nat)); last by move=> y; rewrite !inE.
rewrite bigU //= -!addnA; congr (_ + _); rewrite [RHS]addnCA; congr (_ + _).
by rewrite addnC -addnA.
Qed.

Lemma clique_subset A C : clique C -> A \subset C -> clique A.
Proof. by move=> H /subsetP AC x y /AC + /AC; apply: H. Qed.

Lemma E_of_clique C : clique C -> E C = 'C(#|C|, 2).
Proof.
elim/set_add_ind: C => [|x C xC IH] H; first by rewrite E_empty cards0.
rewrite E_insert // IH; last exact: clique_subset H (subsetUr _ _).
rewrite cardsU1 xC binS bin1 -[X in _ = _ + X]sum1_card; congr (_ + _).
by apply: eq_bigr => y yC; rewrite H ?setU11 ?setU1r //; apply: contraNneq xC => ->.
Qed.

Lemma E_at_most S : E S <= 'C(#|S|, 2).
Proof.
elim/set_add_ind: S => [|x S xS IH]; first by rewrite E_empty.
rewrite E_insert // cardsU1 xS binS bin1 leq_add // -sum1_card.
by apply: leq_sum => y _; apply: leq_b1.
Qed.

(** Trading y for a vertex x that sees all that y sees loses no edge. *)
Definition dominates (x y : G) := forall v, adj y v -> v != x -> adj x v.

Lemma E_trade x y S : dominates x y -> y \in S -> x \notin S -> E S <= E (x |: S :\ y).
Proof.
move=> H yS xS; rewrite -{1}(setD1K yS) !E_insert ?setD11 ?inE ?(negPf xS) ?andbF //.
rewrite leq_add2l; apply: leq_sum => v /setD1P[_ vS]; case yv: (adj y v) => //.
by rewrite H //; apply: contraNneq xS => <-.
Qed.

Definition is_clique C := [forall x in C, forall y in C, (x != y) ==> adj x y].

Lemma is_cliqueP C : reflect (clique C) (is_clique C).
Proof.
apply: (iffP forall_inP) => [H x y /H/forall_inP Hx /Hx/implyP //|H x xC].
by apply/forall_inP=> y yC; apply/implyP/H.
Qed.

Lemma is_maximalP C : reflect (maximal_clique C) (maxset is_clique C).
Proof.
by apply: (iffP maxsetP) => -[/is_cliqueP HC H]; split=> // D /is_cliqueP; apply: H.
Qed.

Lemma clique_empty : clique (set0 : {set G}).
Proof. by move=> x y; rewrite inE. Qed.

Lemma clique_single (v : G) : clique [set v].
Proof. by move=> x y /set1P-> /set1P->; rewrite eqxx. Qed.

(** Disjoint V and V' whose edges in between are just those from M to M'. *)
Definition glued V M V' M' : Prop :=
  [/\ M \subset V, M' \subset V', [disjoint V & V'] &
      forall u v, u \in V -> v \in V' -> adj u v = (u \in M) && (v \in M')].

Lemma glued_sym V M V' M' : glued V M V' M' -> glued V' M' V M.
Proof.
case=> MV MV' d H; split; rewrite 1?disjoint_sym // => u v uV vV.
by rewrite adj_sym andbC H.
Qed.

(** The counts of a union of one set from each side. *)
Lemma glued_union V M V' M' A B : glued V M V' M' -> A \subset V -> B \subset V' ->
  [/\ #|A :|: B| = #|A| + #|B|,
      #|(A :|: B) :&: (M :|: M')| = #|A :&: M| + #|B :&: M'| &
      E (A :|: B) = E A + E B + #|A :&: M| * #|B :&: M'|].
Proof.
case=> MV MV' d H AV BV; have dAB : [disjoint A & B] by sets.
split; first exact: card_union.
  by rewrite -card_union; [apply: eq_card; apply/setP|]; sets.
have count X Y : #|X :&: Y| = \sum_(x in X) (x \in Y : nat) :> nat.
  by rewrite -sum1dep_card big_mkcondr.
rewrite E_union // !count big_distrlr /=; congr (_ + _).
apply: eq_bigr => x /(subsetP AV) xV; apply: eq_bigr => y /(subsetP BV) yV.
by rewrite mulnb H.
Qed.

(** The same, for the two sides of one set. *)
Lemma glued_split V M V' M' S : glued V M V' M' ->
  [/\ #|S :&: (V :|: V')| = #|S :&: V| + #|S :&: V'|,
      #|S :&: (M :|: M')| = #|S :&: M| + #|S :&: M'| &
      E (S :&: (V :|: V')) = E (S :&: V) + E (S :&: V') + #|S :&: M| * #|S :&: M'|].
Proof.
move=> g; have := glued_union g (subsetIr S V) (subsetIr S V').
case: g => MV MV' _ _; rewrite -setIUr -!setIA (setIidPr MV) (setIidPr MV').
by rewrite (setIidPr (setUSS MV MV')).
Qed.

(** Edges leave V only from its subset M. *)
Definition sealed V M : Prop :=
  M \subset V /\ forall u v, u \in V -> v \notin V -> adj u v -> u \in M.

Lemma sealed_glued V M V' M' : sealed V M -> sealed V' M' ->
  [disjoint V & V'] -> clique (M :|: M') -> glued V M V' M'.
Proof.
move=> [MV H] [MV' H'] d K; split=> // u v uV vV; apply/idP/andP=> [uv|[uM vM]].
  by rewrite (H u v) ?(H' v u) ?(disjointFr d uV) ?(disjointFl d vV) // adj_sym.
apply: K; rewrite ?inE ?uM ?vM ?orbT //.
by apply: contraTneq vV => <-; rewrite (disjointFr d).
Qed.

End Edges.
