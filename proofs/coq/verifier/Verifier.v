(** * The verifier

    It counts the edges of a solution, and replays a plan of moves to find the most edges that any
    k vertices have. docs/certificates.md explains the moves. You need not read past the types to
    trust it: VerifierStatements.v says what its answer means. *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import Dictionary CountTables.
Set Implicit Arguments.
Unset Strict Implicit.

Inductive move := Eliminate of nat | Fuse of nat & nat.

Inductive refusal :=
| EdgeOutside (u v : nat)
| Loop (v : nat)
| RepeatedEdge (u v : nat)
| WrongSize (listed : nat)
| VertexOutside (v : nat)
| RepeatedVertex (v : nat)
| StopsEarly (moves : nat)
| NoSuchGroup (m : move) (v : nat)
| SelfFuse (v : nat)
| NotTwins (u v witness : nat)
| TooWide (m : move)
| NotOptimal (found best : nat).

Inductive result (A : Type) := Accepted of A | Refused of refusal.
Arguments Refused {A}.

(** A group is named for one of its vertices. Two groups are joined just if their names are, so a
    list of neighbours needs no update: the groups that are gone are dropped when it is read. *)
Record state := State {
  members : dict nat;            (* how many a group has; 0 once it is gone *)
  neighbours : dict (seq nat);
  tables : dict (option table);  (* each under the name of the group whose going made it *)
  mentions : dict (seq nat);     (* the tables that have a group in their scope, and some that are gone *)
  held : nat                     (* roughly the bytes of all tables *)
}.

Definition neighbours_in (edge_list : seq (nat * nat)) :=
  let link near u v := put near u (v :: get near u) in
  foldl (fun near e => link (link near e.1 e.2) e.2 e.1) (everywhere [::]) edge_list.

Section Verifier.
(** A move is refused if the tables would then take more than about memory bytes. *)
Variables (memory n k : nat).

Definition cap_in sizes v := minn (get sizes v) k.
Definition is_left s v := (v < n) && (0 < get (members s) v).

(** Takes the named tables out. *)
Fixpoint gather names ts (rest : dict (option table)) :=
  if names is i :: names' then
    if (if i < n then get rest i else None) is Some t then gather names' (t :: ts) (put rest i None)
    else gather names' ts rest
  else (ts, rest).

(** Whether there is room for a table over the groups in near and in the scopes of ts. *)
Definition fits s sizes (near : seq nat) ts :=
  let too_large groups last_j := memory < held s + bytes memory k (cap_in sizes) groups last_j in
  let widen groups t := if too_large groups 0 then groups else unite groups (scope t) in
  ~~ too_large (foldl widen near ts) (minn k (total span ts)).

(** What both moves do: group v goes, and the tables that mention u or v give way to one, which make
    derives from their product. near is what it adds to their scopes. *)
Definition replace m s u v near (make : table -> table) members' neighbours' :=
  let: (ts, rest) := gather (v :: catrev (get (mentions s) u) (get (mentions s) v)) [::] (tables s) in
  if fits s members' near ts then
    let weight sizes t := bytes memory k (cap_in sizes) (scope t) (span t) in
    let t := store memory k (cap_in members') (make (product memory k (cap_in (members s)) ts)) in
    let note index w := put index w (v :: get index w) in
    Accepted (State members' neighbours' (put rest v (Some t)) (foldl note (put (mentions s) u [::]) (scope t))
      (held s + weight members' t - total (weight (members s)) ts))
  else Refused (TooWide m).

Definition eliminate s v :=
  let cap := cap_in (members s) in
  let near := select (fun w => 0 < cap w) (get (neighbours s) v) in
  replace (Eliminate v) s v v near (eliminated memory k cap v near) (put (members s) v 0) (neighbours s).

Definition fuse s u v :=
  let others a := select (fun w => [&& is_left s w, w != u & w != v]) (get (neighbours s) a) in
  let near_u := others u in
  let near_v := others v in
  if first_missing near_u near_v is Some w then Refused (NotTwins u v w) else
  if first_missing near_v near_u is Some w then Refused (NotTwins u v w) else
  replace (Fuse u v) s u v [:: u] (fused (cap_in (members s)) u v (u \in get (neighbours s) v))
    (put (put (members s) v 0) u (get (members s) u + get (members s) v)) (put (neighbours s) u near_u).

Definition step s m :=
  match m with
  | Eliminate v => if is_left s v then eliminate s v else Refused (NoSuchGroup m v)
  | Fuse u v =>
    if ~~ is_left s u then Refused (NoSuchGroup m u) else
    if ~~ is_left s v then Refused (NoSuchGroup m v) else
    if u == v then Refused (SelfFuse v) else fuse s u v
  end.

(** With no group left, entry k of the product of all tables. *)
Definition finish s :=
  let t := product memory k (cap_in (members s)) (gather (below n [::]) [::] (tables s)).1 in
  nth 0 (row t (fun _ => 0)) k.

Fixpoint play s moves :=
  if moves is m :: rest then
    match step s m with Accepted s' => play s' rest | Refused why => Refused why end
  else Accepted (finish s).

Definition start near := State (everywhere 1) near (everywhere None) (everywhere [::]) 0.

(** Why the edges are not those of a simple graph on n vertices. *)
Definition graph_fault (edge_list : seq (nat * nat)) :=
  if first_with (fun e => (n <= e.1) || (n <= e.2)) edge_list is Some (u, v) then Some (EdgeOutside u v) else
  if first_with (fun e => e.1 == e.2) edge_list is Some (v, _) then Some (Loop v) else
  let near := neighbours_in edge_list in
  if first_with (fun u => first_repeat (get near u)) (below n [::]) is Some u
  then Some (RepeatedEdge u (odflt u (first_repeat (get near u)))) else None.

(** Why the solution is not k of the n vertices. *)
Definition solution_fault solution :=
  let listed := total (fun _ => 1) solution in
  if listed != k then Some (WrongSize listed) else
  if first_with (fun v => n <= v) solution is Some v then Some (VertexOutside v) else
  omap RepeatedVertex (first_repeat solution).
End Verifier.

Definition edges_among (edge_list : seq (nat * nat)) solution :=
  let chosen := set_of solution in total (fun e => get chosen e.1 && get chosen e.2 : nat) edge_list.

(** Each move ends one group, so a plan has n of them. That is checked first: after it, n is no
    larger than the certificate is long. *)
Definition verify memory n edge_list k solution (moves : seq move) : result nat :=
  let made := total (fun _ => 1) moves in
  if made < n then Refused (StopsEarly made) else
  if graph_fault n edge_list is Some why then Refused why else
  if solution_fault n k solution is Some why then Refused why else
  let found := edges_among edge_list solution in
  match play memory n k (start (neighbours_in edge_list)) moves with
  | Accepted best => if found == best then Accepted best else Refused (NotOptimal found best)
  | Refused why => Refused why
  end.
