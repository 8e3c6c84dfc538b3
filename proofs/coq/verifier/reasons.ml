(* The verifier's refusals in words. A mistake here cannot confirm anything. *)
open Verifier
open Printf

let z number =
  let digits = Z.to_string number in
  if String.length digits <= 40 then digits else sprintf "%s... (%d digits)" (String.sub digits 0 10) (String.length digits)

let written = function
  | Eliminate v -> sprintf "'eliminate %s'" (z v)
  | Fuse (u, v) -> sprintf "'fuse %s %s'" (z u) (z v)

let explain ~n ~k ~mib =
  let range = sprintf "vertices are numbered from 0, and n is %s" (z n) in
  function
  | EdgeOutside (u, v) -> sprintf "the edge %s %s has an end outside the graph: %s" (z u) (z v) range
  | Loop v -> sprintf "the edge %s %s is a loop" (z v) (z v)
  | RepeatedEdge (u, v) -> sprintf "the edge %s %s is listed twice" (z u) (z v)
  | WrongSize listed -> sprintf "the solution lists %s vertices, and k is %s" (z listed) (z k)
  | VertexOutside v -> sprintf "the solution's vertex %s is outside the graph: %s" (z v) range
  | RepeatedVertex v -> sprintf "the solution lists vertex %s twice" (z v)
  | StopsEarly made -> sprintf "the plan stops early: it has %s of the %s moves that leave no group" (z made) (z n)
  | NoSuchGroup (move, v) when Z.geq v n -> sprintf "%s: %s is outside the graph: %s" (written move) (z v) range
  | NoSuchGroup (move, v) -> sprintf "%s: group %s is already gone" (written move) (z v)
  | SelfFuse v -> sprintf "%s: a group cannot join itself" (written (Fuse (v, v)))
  | NotTwins (u, v, w) -> sprintf "%s: they are not twins, since only one is joined to %s" (written (Fuse (u, v))) (z w)
  | TooWide move -> sprintf "%s: the tables would take more than %s MiB; --memory MIB allows more" (written move) mib
  | NotOptimal (found, best) -> sprintf "the solution has %s edges, and the tables allow %s" (z found) (z best)
