(** * From the vertex sets of a star to numbers, and back *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges StarPlans.

Set Implicit Arguments.
Unset Strict Implicit.

Section Bridge.
Variable G : star.
Implicit Types (S : {set G}) (x y : G) (p : plan).
Local Notation s := (shape_of G).
Local Notation C := (C G).
Local Notation own := (own G).

Lemma C_clique i : i < m G -> clique (C i).
Proof. by move=> im; have [] : maximal_clique (C i) by apply/star_cliques; exists i. Qed.

Lemma clique_within S : clique S -> exists2 i, i < m G & S \subset C i.
Proof. by case/clique_extends=> _ /star_cliques[i im ->]; exists i. Qed.

Lemma m_pos : 0 < m G.
Proof.
have [|i im _] := @clique_within set0; last exact: leq_trans im.
by move=> x y; rewrite inE.
Qed.

Lemma vertex_within x : exists2 i, i < m G & x \in C i.
Proof.
have [|i im] := @clique_within [set x]; last by rewrite sub1set; exists i.
by move=> y z /set1P-> /set1P->; rewrite eqxx.
Qed.

Lemma edge_within x y : adj x y -> exists2 i, i < m G & (x \in C i) && (y \in C i).
Proof.
move=> xy; have [|i im] := @clique_within [set x; y].
  by move=> u v /set2P[]-> /set2P[]->; rewrite ?eqxx // adj_sym.
by rewrite subUset !sub1set; exists i.
Qed.

Lemma size_exterior : (size (exterior s)).+1 = m G.
Proof. by rewrite size_map size_iota subn1 prednK ?m_pos. Qed.

Lemma exteriorsE : exterior_indices G = exteriors s.
Proof. by rewrite /exteriors size_map size_iota. Qed.

Lemma in_exteriors i : (i \in exteriors s) = (0 < i < m G).
Proof. by rewrite mem_iota add1n size_exterior. Qed.

Lemma ownE i : 0 < i < m G -> own i = C i :\: C 0.
Proof. by case: i. Qed.

Lemma nth_exterior i : 0 < i < m G ->
  nth (0, 0) (exterior s) i.-1 = (#|C i :&: C 0|, #|C i :\: C 0|).
Proof.
case: i => //= i im; have lt : i < m G - 1 by lia.
by rewrite (nth_map 0) ?size_iota // nth_iota.
Qed.

Lemma aE i : 0 < i < m G -> a s i = #|C i :&: C 0|.
Proof. by rewrite /a => /nth_exterior ->. Qed.

Lemma bE i : 0 < i < m G -> b s i = #|own i|.
Proof. by move=> im; rewrite /b nth_exterior ?ownE. Qed.

Lemma widthE i : 0 < i < m G -> width s i = #|C i|.
Proof. by move=> im; rewrite /width aE ?bE ?ownE ?cardsID. Qed.

Lemma same_exterior i j x : 0 < i < m G -> 0 < j < m G -> x \in C i -> x \in C j -> i = j.
Proof.
move=> im jm xi xj; case: (eqVneq i j) => // /(star_apart im jm)/setP/(_ x).
by rewrite !inE xi xj.
Qed.

Lemma own_sub i : own i \subset C i.
Proof. by case: i => [|i]; apply: subsetDl. Qed.

Lemma own_only i j x : i < m G -> j < m G -> x \in own i -> x \in C j -> i = j.
Proof.
case: i j => [|i] [|j] // im jm /setDP[xi out] xj; last 2 first.
- by rewrite xj in out.
- exact: same_exterior xi xj.
case/negP: out; rewrite in_union; apply/hasP; exists j.+1 => //.
by rewrite exteriorsE in_exteriors.
Qed.

Lemma own_adj i x y : i < m G -> x \in own i -> adj x y -> y \in C i.
Proof. by move=> im xi /edge_within[j jm /andP[/(own_only im jm xi) ->]]. Qed.

Lemma b_pos i : 0 < i < m G -> 0 < b s i.
Proof.
move=> im; rewrite bE ?ownE // card_gt0 setD_eq0; apply/negP => sub.
have [_ top] : maximal_clique (C i) by apply/star_cliques; exists i => //; case/andP: im.
by have [] := star_meets im; rewrite (top _ (C_clique m_pos) sub) eqxx.
Qed.

(** The vertices of S in C0, and those in the exterior intersections. *)
Lemma card_intersections (l : seq nat) S : uniq l -> {subset l <= exteriors s} ->
  #|\bigcup_(i <- l) (S :&: (C i :&: C 0))| = sum l (fun i => #|S :&: (C i :&: C 0)|).
Proof.
move=> u sub; apply: card_union => // i j x /sub im /sub jm.
rewrite !inE => /and3P[_ xi _] /and3P[_ xj _].
by apply: same_exterior xi xj; rewrite -in_exteriors.
Qed.

Lemma sum_intersections S :
  sum (exteriors s) (fun i => #|S :&: (C i :&: C 0)|) <= #|S :&: C 0|.
Proof.
rewrite -card_intersections ?iota_uniq //; apply/subset_leq_card/subsetP => x.
by rewrite in_union => /hasP[i _]; rewrite !inE => /and3P[-> _].
Qed.

Lemma shape_valid : valid s.
Proof.
split=> [i|]; rewrite ?in_exteriors.
  by move=> im; rewrite b_pos // aE // card_gt0 andbT; case: (star_meets im).
have := sum_intersections setT; rewrite setTI; apply: leq_trans.
by apply: sum_le => i; rewrite in_exteriors setTI => /aE ->.
Qed.

(** ** The size and the edges of any vertex set, one clique at a time *)

Definition upto j : {set G} := \bigcup_(l < j.+1) C l.

Lemma uptoP j x : reflect (exists2 l, l <= j & x \in C l) (x \in upto j).
Proof.
apply: (iffP bigcupP) => [[l _ xl]|[l lj xl]]; first by exists l; rewrite // -ltnS.
by exists (Ordinal (lj : l < j.+1)).
Qed.

Lemma upto_all : upto (size (exterior s)) = setT.
Proof.
apply/setP => x; rewrite inE; have [i im xi] := vertex_within x.
by apply/uptoP; exists i; rewrite // -ltnS size_exterior.
Qed.

Lemma upto_meet j l : j < l < m G -> upto j :&: C l = C l :&: C 0.
Proof.
move=> jl; apply/setP => x; rewrite !inE andbC; apply: andb_id2l => xl.
apply/uptoP/idP => [[[|i] // ij xi]|]; last by exists 0.
suff : i.+1 = l by lia.
by apply: same_exterior xi xl; lia.
Qed.

Lemma card_split S i : 0 < i < m G ->
  #|S :&: C i| = #|S :&: (C i :&: C 0)| + #|S :&: own i|.
Proof. by move=> im; rewrite ownE // setIA setIDA cardsID. Qed.

Lemma count_upto S j : j < m G ->
  #|S :&: upto j| = #|S :&: C 0| + sum (iota 1 j) (fun i => #|S :&: own i|) /\
  E (S :&: upto j) = choose2 #|S :&: C 0| + sum (iota 1 j) (fun i =>
    #|S :&: own i| * #|S :&: (C i :&: C 0)| + choose2 #|S :&: own i|).
Proof.
have Ein i (A : {set G}) : i < m G -> A \subset C i -> E A = choose2 #|A|.
  by move=> im sub; apply/E_clique/(clique_sub sub)/C_clique.
elim: j => [|j IH] jm.
  by rewrite /upto big_ord_recl big_ord0 setU0 !addn0 (Ein 0) ?subsetIr.
have [IHc IHe] := IH (ltnW jm); rewrite !sum_iotaS [in X in X /\ _]addnA addnA -IHc.
rewrite [in X in _ /\ X]addnA -IHe {IH IHc IHe}.
have -> : upto j.+1 = upto j :|: C j.+1 by rewrite /upto big_ord_recr.
have meet : (S :&: upto j) :&: (S :&: C j.+1) = S :&: (C j.+1 :&: C 0).
  by rewrite -setIIr upto_meet ?ltnSn.
rewrite setIUr; split.
  apply: (@addIn #|S :&: (C j.+1 :&: C 0)|).
  by rewrite -{1}meet cardsUI (@card_split S j.+1) // addnA addnAC.
apply: (@addIn (E (S :&: (C j.+1 :&: C 0)))); rewrite -{1}meet E_glue.
  rewrite (Ein j.+1 (S :&: C _)) ?subsetIr // (Ein j.+1 (S :&: (_ :&: _))) //.
    by rewrite (@card_split S j.+1) // choose2D mulnC; ring_simplify.
  by rewrite setICA subsetIl.
move=> x y /setIP[xS _] /setIP[yS yj]; rewrite !inE xS yS adj_sym /= => yx.
have [y0|y0] := boolP (y \in C 0); first by apply/orP; right; apply/uptoP; exists 0.
by rewrite (own_adj jm _ yx) // ownE // inE y0.
Qed.

Lemma card_star S : #|S| = #|S :&: C 0| + sum (exteriors s) (fun i => #|S :&: own i|).
Proof.
by have [] := count_upto S (eq_leq size_exterior); rewrite upto_all setIT.
Qed.

Lemma E_star S : E S = choose2 #|S :&: C 0| + sum (exteriors s) (fun i =>
    #|S :&: own i| * #|S :&: (C i :&: C 0)| + choose2 #|S :&: own i|).
Proof.
by have [] := count_upto S (eq_leq size_exterior); rewrite upto_all setIT.
Qed.

Lemma E_centre : E (C 0) = choose2 (centre s).
Proof. exact/E_clique/C_clique/m_pos. Qed.

Lemma card_graph : #|G| = centre s + sum (exteriors s) (b s).
Proof.
rewrite -cardsT card_star setTI; congr (_ + _); apply: sum_eq => i.
by rewrite in_exteriors setTI => /bE.
Qed.

(** ** Plans and the sets that follow them *)

Lemma follows_counts p S : follows p S -> #|S| = total s p /\ E S = value s p.
Proof.
case=> e0 e; rewrite card_star E_star e0; split; congr (_ + _); apply: sum_eq => i.
  by rewrite in_exteriors => /e[].
rewrite in_exteriors => im; have [->] := e i im; rewrite /gain aE //.
by case: (outside p i) => // q /(_ isT)/setIidPr ->.
Qed.

Lemma follows_feasible p S : follows p S -> feasible s p.
Proof.
case=> e0 e; apply/feasibleP; rewrite -e0; split; last 2 first.
- exact/subset_leq_card/subsetIr.
- move=> i; rewrite in_exteriors => im; rewrite bE //; case: (e i im) => <- _.
  exact/subset_leq_card/subsetIr.
apply: leq_trans (sum_intersections S); apply: sum_le => i; rewrite in_exteriors => im.
by case: ifP => // /(e i im).2/setIidPr ->; rewrite aE.
Qed.

Lemma feasible_followed p : feasible s p -> exists S, follows p S.
Proof.
case/feasibleP=> lo hi le.
pose R := [seq i <- exteriors s | 0 < outside p i].
pose A := \bigcup_(i <- R) (setT :&: (C i :&: C 0)).
have [||X [AX X0 Xsize]] := @between G A (C 0) (inside p).
- by apply/subsetP => x; rewrite in_union => /hasP[i _]; rewrite !inE => /and3P[].
- rewrite hi andbT card_intersections ?filter_uniq ?iota_uniq //; last first.
    by move=> i; rewrite mem_filter => /andP[].
  rewrite sum_filter; apply: leq_trans lo; apply: sum_le => i.
  by rewrite in_exteriors setTI => /aE ->.
pose Y i := [set x in take (outside p i) (enum (own i))].
have Yown i x : x \in Y i -> x \in own i by rewrite inE => /mem_take; rewrite mem_enum.
exists (X :|: \bigcup_(i <- exteriors s) Y i); split.
  rewrite -Xsize; apply: eq_card => x; rewrite !inE in_union.
  case xX: (x \in X); first exact: (subsetP X0).
  apply/negP => /andP[/hasP[i]]; rewrite in_exteriors => im /Yown.
  by rewrite ownE // => /setDP[_ /negP].
move=> i im; have ie : i \in exteriors s by rewrite in_exteriors.
split=> [|pos]; last first.
  apply: subset_trans (subsetUl _ _); apply: subset_trans AX; apply/subsetP => x xi.
  by rewrite in_union; apply/hasP; exists i; rewrite ?setTI // mem_filter pos.
transitivity #|Y i|; last first.
  by rewrite cardsE (card_uniqP _) ?take_uniq ?enum_uniq // size_takel // -cardE -bE ?le.
apply: eq_card => x; rewrite in_setI in_setU in_union; apply/andP/idP => [[]|xY].
  case/orP=> [/(subsetP X0) x0|/hasP[j]]; first by rewrite ownE // inE x0.
  rewrite in_exteriors => jm xY /(subsetP (own_sub i)) xi.
  by rewrite -(same_exterior jm im _ xi) //; apply/(subsetP (own_sub j))/Yown.
by split; [apply/orP; right; apply/hasP; exists i | apply: Yown].
Qed.

(** To show that an algorithm returns a good set, show that it returns a good plan. *)
Lemma returns_plan k answer p (P : {set G} -> Prop) :
  answer = Some p -> sound s k p ->
  (forall S, follows p S -> #|S| = k -> E S = value s p -> P S) -> returns G k answer P.
Proof.
move=> e /andP[ok /eqP size] good; exists p => //; split; first exact: feasible_followed.
move=> S fS; have [] := follows_counts fS; rewrite size => Sk ES.
by split=> //; apply: good.
Qed.

Definition plan_of S := Plan #|S :&: C 0| (fun i => #|S :&: own i|).

Lemma follows_sound p S : follows p S -> sound s #|S| p.
Proof. by move=> fS; rewrite /sound (follows_feasible fS) (follows_counts fS).1 /=. Qed.

Lemma optimum_bounds k S p : optimum k S -> sound s k p -> value s p <= E S.
Proof.
move=> [_ top] /andP[/feasible_followed[S' /follows_counts[<- <-]] /eqP]; exact: top.
Qed.

End Bridge.
