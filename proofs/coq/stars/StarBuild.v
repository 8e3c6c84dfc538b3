(** * A star of cliques for any sizes *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges.

Set Implicit Arguments.
Unset Strict Implicit.

Section Build.
Variable s : shape.
Local Notation ext := (exteriors s).
Local Notation M := (size (exterior s)).+1.
Hypothesis proper : forall i, i \in ext -> 0 < a s i < centre s /\ 0 < b s i.
Hypothesis fit : sum ext (a s) <= centre s.

(** Each vertex is labelled with whether it is in C0, and its exterior clique or 0. *)
Definition labels : seq (bool * nat) :=
  nseq (centre s - sum ext (a s)) (true, 0) ++
  flatten [seq nseq (a s i) (true, i) ++ nseq (b s i) (false, i) | i <- ext].

Let V := [finType of 'I_(size labels)].
Definition label (v : V) := tnth (in_tuple labels) v.
Definition member i (l : bool * nat) := if i == 0 then l.1 else l.2 == i.
Definition K i : {set V} := [set v | member i (label v)].
Definition joined (x y : V) := (x != y) && has (fun i => (x \in K i) && (y \in K i)) (iota 0 M).

Lemma joined_sym x y : joined x y = joined y x.
Proof. by rewrite /joined eq_sym; congr (_ && _); apply: eq_has => i; rewrite andbC. Qed.

Lemma joined_irrefl x : joined x x = false.
Proof. by rewrite /joined eqxx. Qed.

Let G := Graph joined_sym joined_irrefl.

Lemma in_ext i : (i \in ext) = (0 < i < M).
Proof. by rewrite mem_iota. Qed.

Lemma card_labelled (P : pred (bool * nat)) (A : {set V}) :
  (forall v, (v \in A) = P (label v)) ->
  #|A| = P (true, 0) * (centre s - sum ext (a s)) +
         sum ext (fun i => P (true, i) * a s i + P (false, i) * b s i).
Proof.
move=> e; transitivity (count P labels).
  by rewrite -sum1_count big_tnth -sum1_card; apply: eq_bigl.
rewrite count_cat count_nseq count_flatten -map_comp; congr (_ + _); apply: sum_eq => i _.
by rewrite /= count_cat !count_nseq.
Qed.

Lemma card_centre : #|K 0| = centre s.
Proof.
rewrite (@card_labelled fst) => [|v]; last by rewrite inE.
by rewrite (@sum_eq _ _ (fun i => _ + _) (a s)) ?mul1n ?subnK // => i _ /=; lia.
Qed.

Lemma card_exterior i : 0 < i < M -> #|K i :&: K 0| = a s i /\ #|K i :\: K 0| = b s i.
Proof.
move=> im; have ie : i \in ext by rewrite in_ext.
have i0 : (i == 0) = false by lia.
rewrite (@card_labelled (fun l => (l.2 == i) && l.1)) => [|v]; last by rewrite !inE /member i0.
rewrite (@card_labelled (fun l => ~~ l.1 && (l.2 == i))) => [|v]; last by rewrite !inE /member i0.
rewrite (sum_one (F := fun j => _ + _) (iota_uniq _ _) ie) => [|j _ /= /negPf -> //].
rewrite [in X in _ /\ X](sum_one (F := fun j => _ + _) (iota_uniq _ _) ie); last first.
  by move=> j _ /= /negPf ->.
by rewrite /= eqxx eq_sym i0; lia.
Qed.

Lemma K_apart i j x : 0 < i -> 0 < j -> x \in K i -> x \in K j -> i = j.
Proof. by case: i j => [|i] [|j] // _ _; rewrite !inE /member /= => /eqP -> /eqP. Qed.

Lemma K_covers x : x \notin K 0 -> exists2 i, 0 < i < M & x \in K i.
Proof.
rewrite inE; have : label x \in labels := mem_tnth x (in_tuple labels).
rewrite mem_cat => /orP[/nseqP[-> _] //|/flatten_mapP[i]].
rewrite in_ext mem_cat => im /orP[] /nseqP[e _]; rewrite e // => _.
by exists i; rewrite // inE e; case: (i) im => // n _; rewrite /member /=.
Qed.

Lemma K_clique i : i < M -> clique (K i : {set G}).
Proof.
move=> im x y xi yi xy; apply/andP; split=> //.
by apply/hasP; exists i; rewrite ?mem_iota ?xi.
Qed.

Lemma K_contains (D : {set G}) : clique D -> exists2 i, i < M & D \subset K i.
Proof.
move=> cD; have [|/subsetPn[x xD x0]] := boolP (D \subset K 0); first by exists 0.
have [i /andP[i0 im] xi] := K_covers x0; exists i => //; apply/subsetP => y yD.
have [<- //|/(cD x y xD yD)/andP[_ /hasP[[|j] _ /andP[xj yj]]]] := eqVneq x y.
  by rewrite xj in x0.
by rewrite (K_apart i0 _ xi xj).
Qed.

Lemma K_distinct i j : i < M -> j < M -> K i \subset K j -> i = j.
Proof.
case: i => [|i] im jm sub.
  case: j jm sub => // j jm /setIidPr e; have /proper[] : j.+1 \in ext by rewrite in_ext.
  by rewrite -(@card_exterior j.+1 jm).1 e card_centre ltnn andbF.
have /proper[_] : i.+1 \in ext by rewrite in_ext.
rewrite -(@card_exterior i.+1 im).2 => /card_gt0P[x /setDP[xi x0]].
have := subsetP sub x xi; case: (j) => [|n]; [by rewrite (negPf x0) | exact: K_apart].
Qed.

Lemma K_maximal (D : {set G}) : maximal_clique D <-> exists2 i, i < M & D = K i.
Proof.
split=> [[/K_contains[i im sub] top]|[i im ->]].
  by exists i; rewrite // (top _ (K_clique im) sub).
split=> [|D' /K_contains[j jm Dj] iD]; first exact: K_clique.
by apply/eqP; rewrite eqEsubset iD (K_distinct im jm (subset_trans iD Dj)) Dj.
Qed.

Lemma K_meets i : 0 < i < M -> K i != K 0 /\ K i :&: K 0 != set0.
Proof.
move=> im; have /proper[/andP[pos _] _] : i \in ext by rewrite in_ext.
rewrite -card_gt0 (card_exterior im).1; split=> //; case/andP: im => i0 im.
by apply: contraTneq i0 => e; rewrite (@K_distinct i 0) // e.
Qed.

Lemma K_disjoint i j : 0 < i < M -> 0 < j < M -> i != j -> K i :&: K j = set0.
Proof.
move=> /andP[i0 _] /andP[j0 _] ij; apply/setP => x; rewrite in_set0.
by apply: contraNF ij => /setIP[xi xj]; rewrite (K_apart i0 j0 xi xj).
Qed.

Lemma star_of_shape : exists G : star, shape_of G = s.
Proof.
exists (@Star G M K K_maximal K_meets K_disjoint).
rewrite /shape_of /exterior_indices /= subn1 card_centre /=.
rewrite [RHS](_ : s = Shape (centre s) (exterior s)); last by case: (s).
congr Shape; rewrite -[RHS](mkseq_nth (0, 0)) /mkseq (iotaDl 1 0) -map_comp.
apply/eq_in_map => i; rewrite mem_iota /= => im.
by have [-> ->] := @card_exterior (1 + i) im; rewrite -surjective_pairing.
Qed.

End Build.

Lemma stars_exist_holds : stars_exist_statement.
Proof.
move=> c0 ab ok fit; apply: star_of_shape => [[|i]|].
- by rewrite mem_iota.
- by rewrite mem_iota => im; apply: ok; rewrite -surjective_pairing mem_nth.
rewrite /sum /exteriors (iotaDl 1 0) -map_comp /=.
by move: fit; rewrite -{1}(mkseq_nth (0, 0) ab) /mkseq -map_comp.
Qed.
