(** * Connected vertex sets *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import MoreStatements TreeEdges.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Connected.
Variable G : graph.
Implicit Types S A B V M N : {set G}.

(** Every vertex of S has a path inside S to M, as an induction principle. *)
Definition anchored M S : Prop :=
  forall P : G -> Prop, (forall m, m \in S -> m \in M -> P m) ->
  (forall u v, u \in S -> v \in S -> adj u v -> P u -> P v) ->
  forall u, u \in S -> P u.

Lemma anchored_inside M S : S \subset M -> anchored M S.
Proof. by move/subsetP=> SM P H _ u uS; auto. Qed.

Lemma anchored_wider M N S : anchored M S -> M \subset N -> anchored N S.
Proof. by move=> H /subsetP MN P HN; apply: H; auto. Qed.

Lemma anchored_missing M S : anchored M S -> S :&: M = set0 -> S = set0.
Proof.
move=> H SM; apply/setP=> u; rewrite inE; apply/negP; apply: (H (fun=> False)) => // m.
by move=> mS mM; have := in_set0 m; rewrite -SM inE mS mM.
Qed.

Lemma anchored_union M N A B :
  anchored M A -> anchored N B -> anchored (M :|: N) (A :|: B).
Proof.
move=> HA HB P H0 HS u /setUP[]; [apply: HA | apply: HB];
  by [move=> m m1 m2; apply: H0; rewrite inE ?m1 ?m2 ?orbT
     | move=> x y x1 y1; apply: HS; rewrite inE ?x1 ?y1 ?orbT].
Qed.

Lemma anchored_side V M V' M' S : glued V M V' M' ->
  anchored (M :|: M') (S :&: (V :|: V')) -> anchored M (S :&: V).
Proof.
case=> MV MV' d g H P H0 HS u uA.
apply: (H (fun u => u \in S :&: V -> P u)) (uA); last by members u.
  by move=> m _ mM mA; apply: H0 => //; members m.
move=> x y /setIP[xS /setUP[xV|xV]] _ xy Px yA.
  by apply: (HS x) (Px _); rewrite // inE xS.
by apply: H0 => //; move: xy; rewrite adj_sym g //; [case/andP | case/setIP: yA].
Qed.

Lemma anchored_connected M S : clique M -> anchored M S -> connected_set S.
Proof.
move=> K H u v uS vS; set e := (X in connect X).
have step x y : x \in S -> y \in S -> adj x y -> connect e x y.
  by move=> xS yS xy; apply: connect1; rewrite /e /= xS yS.
move: u uS; apply: (H (fun u => connect e u v)) => [m mS mM|x y xS yS xy]; last first.
  by apply: connect_trans; rewrite step // adj_sym.
move: v vS; apply: (H (connect e m)) => [n nS nM|x y xS yS xy mx].
  by have [->|mn] := eqVneq m n; rewrite ?connect0 // step ?K.
by apply: connect_trans mx _; rewrite step.
Qed.

Lemma connected_anchored M S m : connected_set S -> m \in S -> m \in M -> anchored M S.
Proof.
move=> H mS mM P /(_ m mS mM) Pm HS u /(H m u mS)/connectP[p + ->].
elim: p m Pm {mS mM} => //= y p IH x Px /andP[/and3P[xS yS xy]].
by apply: IH; apply: HS Px.
Qed.

Lemma connected_trade x y S :
  dominates x y -> y \in S -> connected_set S -> connected_set (x |: S :\ y).
Proof.
move=> D yS H; apply: (anchored_connected (@clique_single _ x)) => P H0 HS.
have Px : P x by apply: H0; rewrite ?setU11 ?set11.
have kept v : v \in S -> v != y -> v \in x |: S :\ y by rewrite !inE => -> ->; rewrite orbT.
move=> u /setU1P[->|/setD1P[uy uS]] //.
apply: (connected_anchored H yS (set11 y) (P := fun u => u != y -> P u)) uS uy.
  by move=> m _ /set1P->; rewrite eqxx.
move=> v w vS wS + + wy; have [-> yw _|vy vw /(_ isT)] := eqVneq v y.
  by have [->|wx] := eqVneq w x => //; apply: HS Px; rewrite ?setU11 ?kept ?D.
by apply: HS; rewrite ?kept.
Qed.

(** A connected set that avoids M cannot leave V. *)
Lemma connected_sealed V M S u : sealed V M -> connected_set S ->
  [disjoint S & M] -> u \in S -> u \in V -> S \subset V.
Proof.
move=> [_ H] cS d uS uV; apply/subsetP.
apply: (connected_anchored cS uS uV (P := fun v => v \in V)) => // x y xS _ xy xV.
by apply: contraFT (disjointFr d xS) => yV; apply: H xy.
Qed.

End Connected.
