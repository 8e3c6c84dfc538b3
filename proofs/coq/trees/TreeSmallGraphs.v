(** * Graphs given by a list of cliques

    Reduces the definitions about clique graphs to searches that Coq can run,
    for the examples. *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import MoreStatements TreeEdges.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Fixpoint sublists (s : seq nat) : seq (seq nat) :=
  if s is x :: s' then map (cons x) (sublists s') ++ sublists s' else [:: [::]].

Lemma filter_sublists p s : filter p s \in sublists s.
Proof. by elim: s => //= x s IH; rewrite mem_cat; case: (p x); rewrite ?IH ?map_f ?orbT. Qed.

Section Listed.
Variables (n : nat) (cliques : seq (seq nat)).

Definition together (x y : nat) := (x != y) && has (fun c => (x \in c) && (y \in c)) cliques.

Lemma together_sym (x y : 'I_n) : together x y = together y x.
Proof. by rewrite /together eq_sym; congr (_ && _); apply: eq_has => c; apply: andbC. Qed.

Lemma together_irrefl (x : 'I_n) : together x x = false.
Proof. by rewrite /together eqxx. Qed.

(** The graph on 0, ..., n-1 that joins any two vertices of a listed clique. *)
Definition listed : graph := Graph together_sym together_irrefl.
Definition vertices (c : seq nat) : {set listed} := [set x : 'I_n | val x \in c].

Definition inside (c d : seq nat) := all (fun x => (x \in c) ==> (x \in d)) (iota 0 n).
Definition overlap (c d : seq nat) :=
  (c != d) && has (fun x => (x \in c) && (x \in d)) (iota 0 n).

Lemma ord_iota (x : 'I_n) : val x \in iota 0 n.
Proof. by rewrite mem_iota /=. Qed.

Lemma insideE c d : (vertices c \subset vertices d) = inside c d.
Proof.
apply/subsetP/allP=> H x; last by rewrite !inE; apply/implyP/H/ord_iota.
by rewrite mem_iota => /= xn; have := H (Ordinal xn); rewrite !inE => /implyP.
Qed.

Lemma verticesU c d : vertices c :|: vertices d = vertices (c ++ d).
Proof. by apply/setP=> x; rewrite !inE mem_cat. Qed.

Lemma card_vertices c : #|vertices c| = count (mem c) (iota 0 n).
Proof. by rewrite -sum1dep_card -(big_mkord (mem c) (fun=> 1)) sum1_count /index_iota subn0. Qed.

(** The list holds just the maximal cliques. *)
Definition lists_maximal : bool :=
  allrel (fun c d => inside c d ==> (c == d)) cliques cliques &&
  all (fun s => allrel (fun x y => (x != y) ==> together x y) s s ==> has (inside s) cliques)
      (sublists (iota 0 n)).

Hypothesis ok : lists_maximal.

Lemma listed_antichain :
  {in cliques &, forall c d, vertices c \subset vertices d -> c = d}.
Proof.
by case/andP: ok => /allrelP H _ c d Hc Hd; rewrite insideE => /(implyP (H _ _ Hc Hd))/eqP.
Qed.

Lemma listed_clique c : c \in cliques -> clique (vertices c).
Proof.
move=> Hc x y; rewrite !inE => xc yc xy; apply/andP; split=> //.
by apply/hasP; exists c; rewrite ?xc.
Qed.

Lemma listed_covers (C : {set listed}) :
  clique C -> exists2 c, c \in cliques & C \subset vertices c.
Proof.
move=> K; pose s := [seq x <- iota 0 n | x \in map val (enum C)].
have inC x : x \in s -> exists2 v : listed, v \in C & x = val v.
  by rewrite mem_filter => /andP[/mapP[v]]; rewrite mem_enum; exists v.
case/andP: ok => _ /allP/(_ s (filter_sublists _ _))/implyP H.
have /H/hasP[c Hc] : allrel (fun x y => (x != y) ==> together x y) s s.
  by apply/allrelP=> _ _ /inC[x xC ->] /inC[y yC ->]; apply/implyP/(K x y).
rewrite -insideE => sub; exists c => //; apply: subset_trans sub.
by apply/subsetP=> x xC; rewrite inE mem_filter ord_iota map_f ?mem_enum.
Qed.

Lemma listed_maximal C : maximal_clique C <-> C \in map vertices cliques.
Proof.
split=> [[/listed_covers[c Hc sub] mx]|/mapP[c Hc ->]].
  by rewrite -(mx _ (listed_clique Hc) sub) map_f.
split=> [|D /listed_covers[d Hd Dd] cD]; first exact: listed_clique.
by apply/eqP; rewrite eqEsubset cD (listed_antichain Hc Hd (subset_trans cD Dd)) Dd.
Qed.

Lemma listed_injective : {in cliques &, injective vertices}.
Proof. by move=> c d Hc Hd Ecd; apply: listed_antichain; rewrite ?Ecd. Qed.

Lemma listed_meets : {in cliques &, relpre vertices (@meets listed) =2 overlap}.
Proof.
move=> c d Hc Hd; rewrite /= /meets (inj_in_eq listed_injective) //; congr (_ && _).
apply/set0Pn/hasP=> [[x]|[x]]; first by rewrite !inE; exists (val x); rewrite ?ord_iota.
by rewrite mem_iota => /= xn; exists (Ordinal xn); rewrite !inE.
Qed.

(** Every list of distinct cliques. *)
Definition arrangements : seq (seq (seq nat)) :=
  let all_of := flatten (map (@permutations _) (sublists (iota 0 (size cliques)))) in
  map (map (nth [::] cliques)) all_of.

Lemma listed_all q : all (mem cliques) q -> all_maximal (map vertices q).
Proof. by move/allP=> H _ /mapP[c /H Hc ->]; apply/listed_maximal/map_f. Qed.

Lemma listed_lift p : all_maximal p -> exists2 q, all (mem cliques) q & p = map vertices q.
Proof.
elim: p => [|C p IH H]; first by exists [::].
have [|q Hq ->] := IH; first by move=> X HX; apply/H/mem_behead.
by have /listed_maximal/mapP[c Hc ->] := H _ (mem_head _ _); exists (c :: q); rewrite /= ?Hc.
Qed.

Lemma in_arrangements q : all (mem cliques) q -> uniq q -> q \in arrangements.
Proof.
move/allP=> sub uq; pose r := map (index^~ cliques) q.
have Eq : q = map (nth [::] cliques) r.
  by rewrite -map_comp map_id_in // => c /sub; apply: nth_index.
rewrite Eq map_f //; apply/flatten_mapP.
exists [seq i <- iota 0 (size cliques) | i \in r]; first exact: filter_sublists.
rewrite mem_permutations uniq_perm ?filter_uniq ?iota_uniq //.
  by move: uq; rewrite Eq => /map_uniq.
move=> i; rewrite mem_filter mem_iota andb_idr // => /mapP[c /sub Hc ->].
by rewrite /= index_mem.
Qed.

Definition no_cycle := all (fun q => cycle overlap q ==> (size q <= 2)) arrangements.

Lemma listed_forest : no_cycle -> forest_of_cliques listed.
Proof.
move/allP=> H _ /listed_lift[q Hq ->] /map_uniq uq.
rewrite cycle_map size_map (eq_in_cycle listed_meets) //.
exact/implyP/H/in_arrangements.
Qed.

Definition walk (c d : seq nat) q := [&& path overlap c q, last c q == d & all (mem cliques) q].

Lemma listed_tree : 0 < n -> no_cycle ->
  allrel (fun c d => has (walk c d) arrangements) cliques cliques -> tree_of_cliques listed.
Proof.
move=> n0 /listed_forest F /allrelP H; split; rewrite ?card_ord //.
move=> _ _ /listed_maximal/mapP[c Hc ->] /listed_maximal/mapP[d Hd ->].
have /hasP[q _ /and3P[pq /eqP<- Hq]] := H _ _ Hc Hd; exists (map vertices q).
rewrite last_map path_map (eq_in_path listed_meets); last exact/andP.
by split=> //; apply: listed_all.
Qed.

Lemma listed_path : tree_of_cliques listed ->
  all (fun c => count (overlap c) cliques <= 2) cliques -> path_of_cliques listed.
Proof.
move=> T /allP H; split=> // C p /listed_lift[[|c q] //= /andP[Hc /allP Hq] [-> ->]].
rewrite all_map size_map => /map_uniq uq /allP mq; apply: leq_trans (H _ Hc).
rewrite -size_filter; apply: uniq_leq_size => // d Hd; have Hd' : d \in cliques by apply: Hq.
by rewrite mem_filter Hd' -listed_meets // andbT; apply: mq.
Qed.

End Listed.
